# A reconstruction of Wnet-3 in Table I of Unger et al. (2000): Wnet-2 with four Web users. Each
# user and its server tell each other file sizes with a delay of 1 ns, across the whole map.
format: simkit-atm
version: 2
description: "ATM: wnet-2 with 4 Web users, whose loops have almost no lookahead"
extends: wnet-2@1

traffic:
  browser:
    type: web
    think: 300ms
    think-deviation: 500ms
    from: [u-alberta,  u-sask,    u-regina,  u-manitoba]
    to:   [u-manitoba, u-calgary, u-alberta, hpc-centre]
