"""The same work in NumPy, SciPy, scikit-rf and pandas. Prints the median time in milliseconds.

Usage: baselines.py extrapolate FOLDER | dipoles FILE | compensate SIDE | touchstone FILE | table FILE
"""
import sys
import timeit
from typing import Any, Callable

import numpy as np
import pandas as pd
import skrf
from numpy.typing import NDArray
from scipy import fft, special

Array = NDArray[Any]
Work = Callable[[], object]
LIGHT = 299792458.0
ETA = 376.730313668
NAMES = ["Ex", "Ey", "Ez", "Hx", "Hy", "Hz"]


def dipole_field(kind: int, offset: Array, k: float) -> Array:
    """E and H, along the last axis, of a unit dipole in free space."""
    r = np.linalg.norm(offset, axis=-1, keepdims=True)
    n = offset / r
    moment = np.eye(3)[kind % 3]
    wave = np.exp(-1j * k * r) / (4 * np.pi * r**3)
    kr = k * r
    own = wave * ((3 - kr**2 + 3j * kr) * n * n[..., kind % 3, None] - (1 - kr**2 + 1j * kr) * moment)
    curl = wave * r * (1 + 1j * kr) * np.cross(moment, n)
    parts = (own * ETA / (1j * k), curl) if kind < 3 else (-1j * k * ETA * curl, own)
    return np.concatenate(parts, axis=-1)


def over_ground(kind: int, points: Array, places: Array, k: float) -> Array:
    sign = -1 if (kind >= 3) == (kind % 3 == 2) else 1
    image = dipole_field(kind, points - places * [1, 1, -1], k)
    return np.asarray(dipole_field(kind, points - places, k) + sign * image)


def extrapolate(folder: str) -> Work:
    """With the product's padding, passes and numbers of iterations, in NumPy's usual double precision."""
    def work() -> Array:
        tables = [pd.read_csv(f"{folder}/scan_{name}.csv").sort_values(["y_mm", "x_mm"]) for name in NAMES]
        scans = np.array([(t["re"] + 1j * t["im"]).to_numpy().reshape(61, 61) for t in tables])
        peaks = np.abs(scans).max(axis=(1, 2), keepdims=True)
        k = 2 * np.pi * tables[0]["f_hz"].iloc[0] / LIGHT
        x, y = np.meshgrid(*[-fft.fftfreq(128, 1 / 128) * 1e-3] * 2)
        rule = zip(*special.roots_legendre(3))
        fields = sum(
            weight / 2 * np.array([
                over_ground(kind, np.dstack([x, y, 0 * x + (node + 1) / 2e3]), np.array([0, 0, 3e-3]), k)
                for kind in range(6)])
            for node, weight in rule)
        kernels = fft.fft2(np.moveaxis(np.asarray(fields)[..., 2:5], -1, 1) / peaks[:, None])
        kernels /= np.abs(kernels).max(axis=(0, 2, 3), keepdims=True)
        conjugate = kernels.conj()

        def apply(subscripts: str, spectra: Array, maps: Array) -> Array:
            return np.asarray(fft.ifft2(np.einsum(subscripts, spectra, fft.fft2(maps, (128, 128)))))[:, :61, :61]

        maps = np.zeros((3, 61, 61), complex)
        weights, damping = np.ones((61, 61)), 1e-5
        for iterations in (60, 50, 50, 50):
            residual = scans / peaks - apply("spij,pij->sij", kernels, maps)
            direction, before = 0 * maps, np.inf
            for _ in range(iterations):
                gradient = weights * apply("spij,sij->pij", conjugate, residual) - damping / weights * maps
                slope = np.sum(np.abs(gradient) ** 2)
                direction, before = gradient + slope / before * direction, slope
                effect = apply("spij,pij->sij", kernels, weights * direction)
                step = slope / (np.sum(np.abs(effect) ** 2) + damping * np.sum(np.abs(direction) ** 2))
                maps += step * weights * direction
                residual -= step * effect
            strength = np.linalg.norm(maps, axis=0)
            weights = np.sqrt(strength / strength.max() + 0.01)
            damping = max(9 * float(np.mean(np.abs(residual) ** 2)), 1e-6)
        return maps
    return work


def dipoles(path: str) -> Work:
    table = pd.read_csv(path)
    points = table[["x_mm", "y_mm", "z_mm"]].to_numpy()[:, None] * 1e-3
    fields = np.stack([table[f"{name}_re"] + 1j * table[f"{name}_im"] for name in NAMES], axis=1)
    tangential = np.array([[name[1] != face[0] for name in NAMES] for face in table["face"]])
    k = 2 * np.pi * table["f_hz"].iloc[0] / LIGHT
    across, up = np.arange(-13.5, 14, 3), np.arange(0.5, 4)
    faces: list[tuple[int, list[Any]]] = [(2, [across, across, [4]])]
    faces += [(0, [[side], across, up]) for side in (-15, 15)] + [(1, [across, [side], up]) for side in (-15, 15)]

    def work() -> Array:
        columns = [over_ground(kind, points, np.stack(np.meshgrid(*axes), -1).reshape(-1, 3) * 1e-3, k)
                   for normal, axes in faces for kind in range(6) if kind % 3 != normal]
        peaks = np.repeat([np.abs(fields[:, :3]).max(), np.abs(fields[:, 3:]).max()], 3)
        matrix = np.moveaxis(np.concatenate(columns, axis=1) / peaks, 1, 2)[tangential]
        matrix /= np.linalg.norm(matrix, axis=0)
        adjoint = matrix.conj().T
        return np.linalg.solve(adjoint @ matrix + 1e-6 * np.eye(len(adjoint)), adjoint @ (fields / peaks)[tangential])
    return work


def compensate(side: str) -> Work:
    size = int(side)
    maps = np.random.default_rng(1).normal(size=(12, size, size)) * (1 + 1j)

    def work() -> Array:
        spectra = fft.fft2(maps * np.outer(np.hanning(size), np.hanning(size)), (size * 3 // 2,) * 2)
        p, d, fields = spectra[:4].reshape(2, 2, *spectra.shape[1:]), spectra[4:6], spectra[6:]
        a, b = np.sum(np.abs(p) ** 2, axis=0) + 1e-5
        cross = np.sum(p[:, 0].conj() * p[:, 1], axis=0)
        u, v = np.sum(p.conj() * d[:, None], axis=0)
        mixed = fields[:3] * (b * u - cross * v) + fields[3:] * (a * v - cross.conj() * u)
        return np.asarray(fft.ifft2(mixed / (a * b - np.abs(cross) ** 2)))
    return work


def main(name: str, argument: str) -> None:
    makers: dict[str, Callable[[str], Work]] = {
        "extrapolate": extrapolate,
        "dipoles": dipoles,
        "compensate": compensate,
        "touchstone": lambda path: lambda: skrf.Network(path),
        "table": lambda path: lambda: pd.read_csv(path),
    }
    print(1000 * np.median(timeit.repeat(makers[name](argument), number=1, repeat=3)))


if __name__ == "__main__":
    main(*sys.argv[1:])
