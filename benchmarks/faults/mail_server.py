"""Just enough SMTP, on loopback, to keep what it is sent and to stop in the middle of a message."""

import threading
from contextlib import suppress
from socketserver import StreamRequestHandler, ThreadingTCPServer
from typing import Self


class MailServer(ThreadingTCPServer):
    daemon_threads = True

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), _Conversation)
        self.url = f"smtp://127.0.0.1:{self.server_address[1]}"
        self._one_at_a_time = threading.Lock()
        self.reset()

    def __enter__(self) -> Self:
        threading.Thread(target=self.serve_forever, daemon=True).start()
        return self

    def __exit__(self, *details: object) -> None:
        self.shutdown()
        self.server_close()

    def reset(self) -> None:
        self.messages: list[bytes] = []
        # A stopped server hangs up on everyone. It keeps its port, so that no other program can be sent the mail.
        self.stopped = False
        self._stop_at, self._keeps_last = 0, False

    def stop_at(self, message: int, *, keeping_it: bool) -> None:
        """Stops before it answers for that message, so the sender cannot know whether it was kept."""
        self._stop_at, self._keeps_last = message, keeping_it

    def take(self, message: bytes) -> None:
        with self._one_at_a_time:
            if self.stopped:
                return
            if len(self.messages) + 1 == self._stop_at:
                self.stopped, self._stop_at = True, 0
            if self._keeps_last or not self.stopped:
                self.messages.append(message)


class _Conversation(StreamRequestHandler):
    server: MailServer

    def handle(self) -> None:
        answer = b"220 Ready"
        with suppress(ConnectionError):
            while not self.server.stopped:
                self.wfile.write(answer + b"\r\n")
                verb = self.rfile.readline()[:4].upper()
                if not verb:
                    return
                if verb == b"DATA":
                    self._receive()
                answer = b"221 Bye" if verb == b"QUIT" else b"250 OK"

    def _receive(self) -> None:
        self.wfile.write(b"354 Go on\r\n")
        lines: list[bytes] = []
        for line in self.rfile:
            if line == b".\r\n":
                self.server.take(b"".join(lines))
                return
            lines.append(line.removeprefix(b"."))
