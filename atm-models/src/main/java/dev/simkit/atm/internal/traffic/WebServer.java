package dev.simkit.atm.internal.traffic;

/** Answers each request at once. */
final class WebServer extends WebHost {
  WebServer(HostConfig host, WebTraffic traffic) {
    super(host, traffic);
  }

  @Override
  void onFile(long number) {
    sendFile(number, traffic.responseBytes().erlang(random()));
  }
}
