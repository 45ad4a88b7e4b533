# The M/M/c queue in SimPy. Arguments: servers, mean gap, mean service time, length, seed.
# Prints the arrivals and departures, the real seconds that they took, and the mean wait.
import random
import sys
import time

import simpy

count, gap, service, length, seed = map(float, sys.argv[1:])
events = served = waited = 0


def customer(env, servers):
    global events, served, waited
    arrival = env.now
    with servers.request() as request:
        yield request
        served += 1
        waited += env.now - arrival
        yield env.timeout(random.expovariate(1 / service))
    events += 1


def source(env, servers):
    global events
    while True:
        events += 1
        env.process(customer(env, servers))
        yield env.timeout(random.expovariate(1 / gap))


random.seed(int(seed))
env = simpy.Environment()
env.process(source(env, simpy.Resource(env, int(count))))
start = time.perf_counter()
env.run(until=length)
print(events, time.perf_counter() - start, waited / max(1, served), sep="\n")
