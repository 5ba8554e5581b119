"""The till behind the café kiosk: python host.py [PORT]. It needs pyserial. With no port it joins `panel sim`."""

import sys
import time
from collections import deque

import serial

PRICES = {"espresso": 220, "creme": 310, "the": 280, "eclair": 350}

port = serial.serial_for_url(sys.argv[1] if len(sys.argv) > 1 else "socket://127.0.0.1:7421", 115200, timeout=5)
events: deque[list[str]] = deque()


def ask(command: str) -> str:
    """Sends a command and waits for its answer, keeping the events that come meanwhile."""
    port.write(f"{command}\n".encode())
    while (line := port.readline().decode(errors="replace").strip()).startswith("event "):
        events.append(line.split()[1:])
    if not line.startswith("ok"):
        print(f"{command}: {line or 'no answer'}", file=sys.stderr)
        return ""
    return line[3:]


def basket() -> dict[str, int]:
    return {item: count for item in PRICES if (count := int(ask(f"get {item} value") or 0))}


def show_total() -> None:
    cents = sum(PRICES[item] * count for item, count in basket().items())
    ask(f"set total text €{cents / 100:.2f}")
    ask(f"set order enabled {int(cents > 0)}")


number, counted, minute = 0, 0, time.monotonic()
while True:
    match events.popleft() if events else None:
        case ["page", "menu"]:
            show_total()
        case ["click", button] if button.startswith(("more-", "less-")):
            show_total()
        case ["action", "order"]:
            number += 1
            ask(f"set number value {number}")
            ask(f"set receipt text https://example.com/r/{number}")
            print(f"Order {number}: {basket()}", flush=True)
        case None:
            time.sleep(0.1)
            if port.in_waiting:
                ask("ping")
    if time.monotonic() - minute >= 60:
        ask(f"set rate value {min(number - counted, 10)}")
        counted, minute = number, time.monotonic()
