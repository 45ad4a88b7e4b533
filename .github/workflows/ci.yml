name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # The script installs Debian's packages. Its tests mount small disks and make network namespaces.
    container:
      image: debian:12
      options: --privileged --init --shm-size=1g
    env:
      LANG: C.UTF-8
    steps:
      - name: Install Git, so that the checkout is a repository
        run: apt-get update -qq && apt-get install -y -qq git ca-certificates
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
