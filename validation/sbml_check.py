"""Checks SBML with libSBML, and integrates it with SciPy. It shares nothing with Extenta's own simulation.

    sbml_check.py FILE TIME...    prints a line per species: its id, then its concentration at each time
"""
import math
import sys

import libsbml as sbml
import numpy as np
from scipy.integrate import solve_ivp

OPERATORS = {
    sbml.AST_PLUS: lambda *terms: sum(terms), sbml.AST_TIMES: lambda *factors: math.prod(factors),
    sbml.AST_MINUS: lambda a, b=None: -a if b is None else a - b, sbml.AST_DIVIDE: lambda a, b: a / b,
    sbml.AST_FUNCTION_POWER: math.pow, sbml.AST_FUNCTION_EXP: math.exp, sbml.AST_FUNCTION_LN: math.log,
    sbml.AST_FUNCTION_ABS: abs, sbml.AST_RELATIONAL_LT: lambda a, b: a < b, sbml.AST_RELATIONAL_GT: lambda a, b: a > b,
}


def compiled(node):
    """A formula as a function of a look-up by id, in which time has the empty id."""
    kind, parts = node.getType(), [compiled(node.getChild(i)) for i in range(node.getNumChildren())]
    if node.isNumber():
        return lambda get, number=node.getValue(): number
    if node.isName():
        return lambda get, name="" if kind == sbml.AST_NAME_TIME else node.getName(): get(name)
    if kind == sbml.AST_FUNCTION_PIECEWISE:
        return lambda get: next((value for value, holds in zip(parts[::2], parts[1::2]) if holds(get)), parts[-1])(get)
    return lambda get, operator=OPERATORS[kind]: operator(*(part(get) for part in parts))


def complaints(document):
    """Everything that libSBML's consistency check finds, warnings on units included."""
    document.checkConsistency()
    return [document.getError(i).getMessage() for i in range(document.getNumErrors())]


class System:
    """A model whose species stand for amounts, and whose events come at fixed times."""

    def __init__(self, model):
        self.values = {each.getId(): each.getValue() for each in model.getListOfParameters()}
        self.values |= {each.getId(): each.getSize() for each in model.getListOfCompartments()}
        self.values |= {each.getId(): each.getInitialAmount() for each in model.getListOfSpecies()}
        self.homes = {each.getId(): each.getCompartment() for each in model.getListOfSpecies()}
        rules = list(model.getListOfRules())
        self.assigned = {rule.getVariable(): compiled(rule.getMath()) for rule in rules if rule.isAssignment()}
        self.states = [each.getId() for each in model.getListOfSpecies() if not each.getBoundaryCondition()]
        self.states += [rule.getVariable() for rule in rules if rule.isRate()]
        changes = [(rule.getMath(), [(rule.getVariable(), 1)]) for rule in rules if rule.isRate()]
        changes += [(each.getKineticLaw().getMath(),
                     [(term.getSpecies(), -term.getStoichiometry()) for term in each.getListOfReactants()]
                     + [(term.getSpecies(), term.getStoichiometry()) for term in each.getListOfProducts()])
                    for each in model.getListOfReactions()]
        self.rates = [compiled(rate) for rate, _ in changes]
        self.matrix = np.array([[sum(n for name, n in terms if name == state) for _, terms in changes] for state in self.states])
        self.events = [(event.getTrigger().getMath().getChild(1).getValue(),
                        {each.getVariable(): compiled(each.getMath()) for each in event.getListOfEventAssignments()})
                       for event in model.getListOfEvents()]

    def lookup(self, time, states=()):
        known = {name: value for name, value in self.values.items() if name not in self.assigned}
        known |= dict(zip(self.states, states)) | {"": time}
        def get(name):
            if name not in known:
                known[name] = self.assigned[name](get)
            return known[name]
        return get

    def slopes(self, time, states):
        get = self.lookup(time, states)
        return self.matrix @ [rate(get) for rate in self.rates]

    def concentrations(self, times):
        """Each species' concentration at rising times."""
        rows, now = [], 0
        for stop in sorted({*times, *(at for at, _ in self.events if at <= times[-1])}):
            if stop > now:
                start = [self.values[name] for name in self.states]
                solution = solve_ivp(self.slopes, (now, stop), start, method="LSODA", rtol=1e-9, atol=1e-13)
                self.values |= dict(zip(self.states, solution.y[:, -1]))
            now = stop
            for changes in (changes for at, changes in self.events if at == now):
                get = self.lookup(now)
                self.values |= {name: value(get) for name, value in changes.items()}
            if now in times:
                get = self.lookup(now)
                rows.append([get(name) / get(home) for name, home in self.homes.items()])
        return dict(zip(self.homes, np.transpose(rows)))


if __name__ == "__main__":
    read = sbml.readSBMLFromFile(sys.argv[1])
    if found := complaints(read):
        sys.exit("\n".join(found))
    for species, course in System(read.getModel()).concentrations([float(time) for time in sys.argv[2:]]).items():
        print(species, *course)
