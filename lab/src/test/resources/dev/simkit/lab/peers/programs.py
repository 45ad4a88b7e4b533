"""Runs the programs of SimPyProcessTest, and prints how and when each wait ended."""
import sys

import simpy
from simpy.resources.resource import Preempted


class ByPriority(list):
    """SimKit's stores serve by priority, as its resources do."""

    def append(self, request):
        super().append(request)
        self.sort(key=lambda queued: queued.proc.priority)


class Store(simpy.Store):
    PutQueue = GetQueue = ByPriority


class Site:
    def __init__(self, number, scripts):
        self.number = number
        self.scripts = scripts
        self.env = env = simpy.Environment()
        self.resources = [
            simpy.PreemptiveResource(env, 1),
            simpy.PreemptiveResource(env, 1),
            simpy.PreemptiveResource(env, 2),
            simpy.PriorityResource(env, 1),
        ]
        self.store = Store(env, 1)
        self.signal = env.event()
        self.processes = {}

    def start(self, priority):
        if priority not in self.processes:
            self.processes[priority] = self.env.process(Job(self, priority).run())
            self.processes[priority].priority = priority


class Job:
    def __init__(self, site, priority):
        self.site = site
        self.env = site.env
        self.priority = priority
        self.held = {}  # each resource's request, in the order in which they were first made

    def run(self):
        site = self.site
        for index, (action, target, ticks, interruptible) in enumerate(site.scripts[self.priority]):
            outcome = None
            if action == "START":
                site.start(target)
            elif action == "INTERRUPT":
                if target in site.processes and site.processes[target].is_alive:
                    site.processes[target].interrupt()
            elif action == "FIRE":
                site.signal.succeed()
                site.signal = self.env.event()
            elif action == "RELEASE":
                if site.resources[target] in self.held:
                    site.resources[target].release(self.held.pop(site.resources[target]))
            elif action == "HOLD":
                outcome = yield from (self.hold(ticks) if interruptible else self.work(ticks))
            elif action != "ACQUIRE" or site.resources[target] not in self.held:
                outcome = yield from self.wait(action, site.resources[target], ticks)
            if outcome:
                print(site.number, self.priority, index, self.env.now, outcome)

    def interrupted(self, interrupt, left):
        if isinstance(interrupt.cause, Preempted):
            self.held.pop(interrupt.cause.resource, None)
        return "interrupted with %d left" % left

    def hold(self, ticks):
        end = self.env.now + ticks
        try:
            yield self.env.timeout(ticks)
            return "done"
        except simpy.Interrupt as interrupt:
            return self.interrupted(interrupt, end - self.env.now)

    def work(self, ticks):
        """A hold with no onInterrupt step: it gets back what it loses, and then goes on."""
        lost = set()
        while ticks > 0 or lost:
            began = self.env.now
            resource = next((r for r in self.held if r in lost), None)
            try:
                if resource is None:
                    yield self.env.timeout(ticks)
                else:
                    self.held[resource] = resource.request(self.priority)
                    yield self.held[resource]
                    lost.remove(resource)
            except simpy.Interrupt as interrupt:
                if resource is not None:
                    self.held[resource].__exit__(None, None, None)
                if isinstance(interrupt.cause, Preempted):
                    lost.add(interrupt.cause.resource)
            if resource is None:
                ticks -= self.env.now - began
        return "done"

    def wait(self, action, resource, patience):
        event = {
            "ACQUIRE": lambda: resource.request(self.priority),
            "PUT": lambda: self.site.store.put("item"),
            "TAKE": self.site.store.get,
            "AWAIT": lambda: self.site.signal,
        }[action]()
        try:
            ended = yield event | self.env.timeout(patience)
            outcome = "done" if event in ended else "timed out"
        except simpy.Interrupt as interrupt:
            outcome = self.interrupted(interrupt, 0)
        if outcome != "done" and action != "AWAIT":
            event.__exit__(None, None, None)  # as the end of a "with" block does
        elif action == "ACQUIRE":
            self.held[resource] = event
        return outcome


def parse(call):
    action, target, ticks, interruptible = call.split()
    return action, int(target), int(ticks), interruptible == "true"


with open(sys.argv[1]) as programs:
    for number, line in enumerate(programs):
        site = Site(number, [[parse(call) for call in script.split(",")] for script in line.split(";")])
        for priority in range(int(sys.argv[2])):
            site.start(priority)
        site.env.run()
