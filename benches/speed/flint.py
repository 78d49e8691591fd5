"""Prints the milliseconds that FLINT takes to reduce the matrix on standard input, mod the argument."""

import json
import statistics
import sys
import time

import flint


def milliseconds(matrix: flint.nmod_mat) -> float:
    start = time.perf_counter()
    matrix.rref()
    return (time.perf_counter() - start) * 1000


def main() -> None:
    matrix = flint.nmod_mat(json.load(sys.stdin), int(sys.argv[1]))
    print(statistics.median(milliseconds(matrix) for _ in range(21)))


main()
