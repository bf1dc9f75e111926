"""The Gaussian route for broadband textures at tilt 90°, in float32 NumPy.

It shares nothing with the engine: the covariance comes from the texture's closed-form autocorrelation,
not from a sum of waves. So the tests also use it as a second implementation.
"""

import numpy as np

DISTANCE, HALF_INTEROCULAR = 0.5 * 3779.5, 0.0325 * 3779.5  # in pixels
LEFT, RIGHT = np.arange(0, 180, 10), np.arange(0, 180, 5)
X, Y = (grid.ravel() for grid in np.meshgrid(np.arange(20) - 9.5, np.arange(20) - 9.5))
PARTNERS = [slice(max(0, left - 80) // 5, min(175, left + 80) // 5 + 1) for left in LEFT]
BLOCK = 1000


def fields(orientations):
    """Rows by band, then even and odd, then orientation."""
    rows = []
    for frequency in (0.1, 0.2):
        sigma = np.sqrt(2 * np.log(2)) / (2 * np.pi * frequency)
        angle = np.radians(orientations)[:, None]
        across, along = X * np.sin(angle) + Y * np.cos(angle), X * np.cos(angle) - Y * np.sin(angle)
        envelope = np.exp(-((across / 3) ** 2 + (along * np.tan(np.radians(14))) ** 2) / (2 * sigma**2))
        kernels = envelope * np.exp(2j * np.pi * frequency * across)
        kernels -= kernels.mean(axis=1, keepdims=True)
        kernels /= np.linalg.norm(kernels, axis=1, keepdims=True)
        rows += [kernels.real, kernels.imag]
    return np.concatenate(rows)


FIELDS = np.block([[fields(LEFT), np.zeros((72, 400))], [np.zeros((144, 400)), fields(RIGHT)]])


def places_on_surface(slant, eye_x):
    focal = np.hypot(DISTANCE, eye_x)
    sine, cosine = -eye_x / focal, DISTANCE / focal
    x, z = X * cosine + focal * sine, focal * cosine - X * sine
    length = DISTANCE / (z + Y * np.tan(slant))
    return eye_x + length * x, length * Y / np.cos(slant)


def covariance_factor(slant_deg):
    u, v = np.hstack([places_on_surface(np.radians(slant_deg), side * HALF_INTEROCULAR) for side in (-1, 1)])
    squared = (u[:, None] - u) ** 2 + (v[:, None] - v) ** 2
    narrow = np.log(1.6) / (1.6**2 - 1) / (0.1 * np.pi) ** 2
    terms = ((1, 2 * narrow), (-2, (1 + 1.6**2) * narrow), (1, 2 * 1.6**2 * narrow))
    pixels = sum(weight / variance * np.exp(squared / (-2 * variance)) for weight, variance in terms)
    values, vectors = np.linalg.eigh(FIELDS @ pixels @ FIELDS.T)
    kept = values > 1e-9 * values[-1]
    return (vectors[:, kept] * np.sqrt(values[kept])).astype(np.float32)


def energies(factor, samples, random):
    """The binocular units of each band, then the monocular ones."""
    responses = factor @ random.standard_normal((factor.shape[1], samples), dtype=np.float32)
    binocular, monocular = [], []
    for left, right in zip(
        responses[:72].reshape(2, 2, 18, -1), responses[72:].reshape(2, 2, 36, -1), strict=True
    ):
        own = (left**2).sum(axis=0)
        gain = 1 / np.sqrt(own.mean(axis=0) + (right**2).sum(axis=0).mean(axis=0))
        left, right = left * gain, right * gain
        sums = (left[:, index, None] + right[:, partners] for index, partners in enumerate(PARTNERS))
        binocular.append(np.concatenate([np.einsum("pus,pus->us", pair, pair) for pair in sums]))
        monocular.append(own / own.mean(axis=0))
    return binocular + monocular


def noisy_set(factors, samples, fano, random):
    groups = [np.empty((units, 2 * samples), np.float32) for units in (458, 458, 18, 18)]
    for first in range(0, 2 * samples, BLOCK):
        for group, energy in zip(groups, energies(factors[first // samples], BLOCK, random), strict=True):
            noise = random.standard_normal(energy.shape, dtype=np.float32)
            noise *= np.sqrt(fano * energy)
            np.add(energy, noise, out=group[:, first : first + BLOCK])
    return groups


def discriminant(training, stopping, targets):
    mean = training.mean(axis=1, keepdims=True)
    training -= mean
    stopping -= mean
    gram, residual = (training @ training.T).astype(float), (training @ targets).astype(float)
    weights, direction = np.zeros_like(residual), residual
    best, best_error, failures = weights, np.inf, 0
    while failures < 5:
        image, before = gram @ direction, residual @ residual
        weights = weights + before / (direction @ image) * direction
        residual = residual - before / (direction @ image) * image
        direction = residual + residual @ residual / before * direction
        error = ((weights.astype(np.float32) @ stopping - targets) ** 2).mean(dtype=float)
        best, best_error, failures = (
            (weights, error, 0) if error < best_error else (best, best_error, failures + 1)
        )
    return best.astype(np.float32)


def information(slant_deg, samples=10_000, fano=0.3, seed=1):
    """Binocular and monocular, in 1/deg². `samples` is a multiple of BLOCK."""
    random = np.random.default_rng(seed)
    factors = [covariance_factor(slant_deg + step) for step in (-2.5, 2.5)]
    targets = np.repeat(np.float32([-1, 1]), samples)
    sets = (noisy_set(factors, samples, fano, random) for _ in ("training", "stopping"))
    weights = [discriminant(training, stopping, targets) for training, stopping in zip(*sets, strict=True)]
    # As in the engine, the test set's noise is drawn after the weighted sum.
    outputs = np.hstack(
        [
            [
                w @ energy + np.sqrt(fano * w**2 @ energy) * random.standard_normal(BLOCK)
                for w, energy in zip(weights, energies(factors[first // samples], BLOCK, random), strict=True)
            ]
            for first in range(0, 2 * samples, BLOCK)
        ]
    ).reshape(4, 2, samples)
    separations = np.diff(outputs.mean(axis=2))[:, 0] ** 2 / outputs.var(axis=2, ddof=1).mean(axis=1)
    return separations.reshape(2, 2).sum(axis=1) / 5**2
