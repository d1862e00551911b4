// Wine 8 cannot set TCP's keep-alive time, and a connection that asks for one fails.
require('node:net').Socket.prototype.setKeepAlive = function () {
  return this;
};
