"""How often the true law wins on random three-reaction networks whose noise is not stated."""
from networks import network, write

import product

LEAST_WINS = {0.02: 98, 0.05: 97, 0.10: 86}
LEAST_PLAUSIBLE = 93
MOST_WRONGLY_CLEAR = 3


def factors(law):
    return sorted(law.split("*"))


def measure(folder, count=None, first=100):
    print("| Noise | Reactions | True law wins | True law plausible | Wrong law called clear | Failed studies |")
    print("| --- | --- | --- | --- | --- | --- |")
    met = True
    for noise, least in LEAST_WINS.items():
        studies, truths = [], []
        for seed in range(first, first + (count or 100)):
            study, laws, _, data = network(seed, noise=noise)
            studies.append(write(folder / f"network-{noise}-{seed}", study, data))
            truths.append(laws)
        found = product.results(studies)
        wins = plausible = wrongly_clear = 0
        for result, laws in zip(found, truths):
            for name, law in laws.items() if result else ():
                rate = result["rates"][name]
                right = factors(rate["law"]) == factors(law)
                wins += right
                plausible += factors(law) in map(factors, rate["plausible"])
                wrongly_clear += rate["verdict"] == "clear" and not right
        total = sum(map(len, truths))
        wins, plausible, wrongly_clear = (100 * n / total for n in (wins, plausible, wrongly_clear))
        print(f"| {noise * 100:g} % | {total} | {wins:.1f} % | {plausible:.1f} % | {wrongly_clear:.1f} % | {found.count(None)} |", flush=True)
        met &= wins >= least and plausible >= LEAST_PLAUSIBLE and wrongly_clear <= MOST_WRONGLY_CLEAR
    return met
