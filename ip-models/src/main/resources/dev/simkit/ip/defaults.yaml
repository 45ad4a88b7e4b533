# Every key that has a default. A scenario file changes any of them under its own `defaults`.
format: simkit-ip
version: 2
warm-up: 0s

defaults:
  link:
    rate: 10Mbps
    length: 1km
    delay: none             # if given, it replaces 5us for each km of the length
    queue: 50               # packets in each direction, counting the one being transmitted

  station:
    x: 0m
    y: 0m

  radio:                    # the one channel that all stations share
    rate: 11Mbps
    range: 250m
    queue: 50               # packets at each station, counting the one being tried

  hop:
    work: 0                 # steps of computation for each packet that arrives
    send-work: 0            # and for each that is sent

  connection:
    pairs: listed           # or random, in place of `from` and `to`
    both-ways: off          # on adds a second flow, with `from` and `to` swapped
    start: 0s
    stagger: 0s             # a random time below this is added to the start

  udp:
    rate: 1Mbps
    packet: 1000B           # on the wire
    stop: never

  tcp:
    bytes: unlimited
    segment: 1460B          # 40B of headers come on top
    send-buffer: 64KiB
    receive-buffer: 64KiB
    initial-window: 2       # segments
    ack-delay: 0s
    min-timeout: 200ms
    initial-timeout: 1s
    max-timeout: 60s

  video-trace:
    file: none              # relative to the scenario file
    time-column: auto       # or a heading, or a number from 1
    time-unit: auto         # from the heading; or a unit such as ms
    size-column: auto
    size-unit: auto         # from the heading; or a unit such as bytes
    frame-rate: auto        # if given, the file's times are not used
    packet: 1500B           # the largest on the wire, with 28B of headers
    repeat: off
    stop: never

  packet-trace:
    file: none
    time-column: auto
    time-unit: auto
    size-column: auto
    size-unit: auto
    repeat: off
    stop: never
