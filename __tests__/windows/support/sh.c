/* Git starts the server of a file:// remote as: sh -c "git-upload-pack '/path'". This shell runs only such a command. */
#include <windows.h>

int main(int argc, char **argv) {
  if (argc < 3) return 2;
  for (char *next = argv[2]; *next; next++)
    if (*next == '\'') *next = '"';
  STARTUPINFOA startup = {
      .cb = sizeof startup,
      .dwFlags = STARTF_USESTDHANDLES,
      .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
      .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
      .hStdError = GetStdHandle(STD_ERROR_HANDLE),
  };
  PROCESS_INFORMATION child;
  if (!CreateProcessA(NULL, argv[2], NULL, NULL, TRUE, DETACHED_PROCESS, NULL, NULL, &startup, &child)) return 127;
  DWORD code;
  WaitForSingleObject(child.hProcess, INFINITE);
  GetExitCodeProcess(child.hProcess, &code);
  return code;
}
