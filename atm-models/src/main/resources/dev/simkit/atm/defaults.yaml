# Every key that has a default. A scenario file changes any of them under its own `defaults`.
format: simkit-atm
version: 2
warm-up: 0s

defaults:
  switch:
    type: output-buffered   # or shared-memory, crossbar, multistage
    latency: 20us           # from a cell's arrival until it enters the fabric
    buffer: 4096            # cells in each queue of an output port
    scheduling: priority    # or round-robin, among the service classes
    queueing: per-class     # or per-vc
    discard: tail           # or ppd, epd
    epd-threshold: 75%      # of the buffer
    clp-threshold: 100%     # of the buffer; tagged cells are dropped from here
    memory: 16384           # cells in a shared-memory switch
    fabric-buffer: 1024     # cells in each queue inside a crossbar or multistage fabric
    speed-up: 1             # the fabric's rate over that of the fastest port
    signalling-time: 1ms    # each of reassembly, call control and segmentation
    booking-limit: 100%     # of a link's rate, for admission control

  link:
    rate: 155Mbps
    length: 1km
    delay: none             # if given, it replaces 5us for each km of the length

  connection:
    pairs: listed           # or random, in place of `from` and `to`
    both-ways: off          # on adds a second connection, with `from` and `to` swapped
    access-rate: 155Mbps    # the link between each host and its switch
    access-length: 1km
    access-delay: none
    access-port: none       # or a name: hosts at one switch that give the same name share a port
    setup: signalled        # or permanent
    start: 0s
    stagger: 0s             # a random time below this is added to the start
    stop: never
    peak-rate: none
    sustained-rate: none
    minimum-rate: none
    burst-cells: 100
    cdvt: 250us
    police: off             # or tag, drop

  deterministic:
    class: cbr
    rate: 1Mbps
    cells: unlimited
    reverse-rate: none
    reverse-cells: unlimited

  bernoulli:
    class: nrt-vbr
    rate: 1Mbps
    cells: unlimited
    reverse-rate: none
    reverse-cells: unlimited

  ethernet:
    class: ubr
    utilisation: 30%
    hurst: 0.8
    lan-rate: 10Mbps
    interval: 10ms          # from one burst to the next

  mpeg:
    class: rt-vbr
    rate: 1.5Mbps           # the encoder's mean, at a scale of 1
    scale: 1
    frame-rate: 30
    pattern: IBBPBBPBBPBB   # I alone is JPEG
    variation: 0.25
    correlation: 0.9
    packet: 1528B           # which fills 32 cells

  web:
    class: ubr
    request: 300B
    request-deviation: 150B
    response: 20kB
    response-deviation: 14kB
    think: 1s
    think-deviation: 2s
    timeout: 2s
    note-delay: 1ns         # of the notes that tell the other end a file's size

  tcp:
    class: ubr
    bytes: unlimited
    reverse-bytes: 0B
    segment: 9140B
    send-buffer: 64KiB
    receive-buffer: 64KiB
    initial-window: 2       # segments
    ack-delay: 0s
    min-timeout: 200ms
    initial-timeout: 1s
    max-timeout: 60s

  video-trace:
    class: rt-vbr
    file: none              # relative to the scenario file
    time-column: auto       # or a heading, or a number from 1
    time-unit: auto         # from the heading; or s, ms, us, ns, 10ms, ...
    size-column: auto
    size-unit: auto         # from the heading; or bytes, bits, kB, KiB, ...
    frame-rate: auto        # if given, the file's times are not used
    packet: 1528B
    repeat: off

  packet-trace:
    class: ubr
    file: none
    time-column: auto
    time-unit: auto
    size-column: auto
    size-unit: auto
    repeat: off
