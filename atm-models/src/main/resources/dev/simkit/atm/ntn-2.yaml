# A reconstruction of NTN-2 in Table I of Unger et al. (2000): the sources of NTN-1, at higher
# rates. The studio streams grow most, and their links limit the potential parallelism.
format: simkit-atm
version: 2
description: "ATM: 54 switches, 355 sources, 50% load"
extends: ntn-1@2

defaults:
  mpeg: {scale: 0.54}
  ethernet: {utilisation: 20%}

traffic:
  studio-video: {rate: 40Mbps}
