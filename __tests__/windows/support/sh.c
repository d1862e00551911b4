/* Git starts the server of a file:// remote as: sh -c "git-upload-pack '/path'". This shell runs only such a command. */
#include <process.h>
#include <string.h>

int main(int argc, char **argv) {
  char *space = argc > 2 ? strchr(argv[2], ' ') : NULL;
  if (!space) return 127;
  *space = '\0';
  for (char *next = space + 1; *next; next++)
    if (*next == '\'') *next = '"';
  return _spawnlp(_P_WAIT, argv[2], argv[2], space + 1, NULL);
}
