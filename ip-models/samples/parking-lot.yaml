# One flow crosses three bottlenecks, and shares each with a flow that crosses no other.
format: simkit-ip
version: 2
description: A parking lot of three bottlenecks
duration: 60s

defaults:
  link: {rate: 100Mbps, delay: 1ms, queue: 25}
  tcp: {segment: 1000B, receive-buffer: 64kB, stagger: 1s}

nodes: [r0, r1, r2, r3, s0, s1, s2, s3, d0, d1, d2, d3]

links:
  - {from: [r0, r1, r2], to: [r1, r2, r3], rate: 5Mbps, delay: 10ms}
  - {from: [s0, s1, s2, s3], to: [r0, r0, r1, r2], delay: [1ms, 7ms, 12ms, 18ms]}
  - {from: [d0, d1, d2, d3], to: [r3, r1, r2, r3]}

traffic:
  long: {type: tcp, from: s0, to: d0}
  cross: {type: tcp, from: [s1, s2, s3], to: [d1, d2, d3]}
