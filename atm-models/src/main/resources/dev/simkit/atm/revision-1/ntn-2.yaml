# A reconstruction of NTN-2 in Table I of Unger et al. (2000): the sources of NTN-1, at higher
# rates.
format: simkit-atm
version: 2
description: "ATM: 54 switches, 355 sources, 50% load"
extends: ntn-1@1

defaults:
  mpeg: {scale: 0.59}
  ethernet: {utilisation: 21%}
