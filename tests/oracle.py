"""A slow, literal reading of the paper's three algorithms. The core must agree with it."""

import numpy as np


def second_moment(X, rows):
    return X[rows].T @ X[rows] / len(X)


def root_of_pseudoinverse(A):
    """A^{+/2}, and an orthonormal basis of A's null space."""
    values, vectors = np.linalg.eigh(A)
    inside = values > 1e-12 * values.max()
    basis = vectors[:, inside]
    return basis / np.sqrt(values[inside]) @ basis.T, vectors[:, ~inside]


def inner_products(Y, A):
    """The extended-value inner product of every pair of rows."""
    whitened, outside = whiten(Y, A)
    products = whitened @ whitened.T
    products[outside] = products[:, outside] = np.inf
    return products


def whiten(Y, A):
    root, null = root_of_pseudoinverse(A)
    return Y @ root, np.linalg.norm(Y @ null, axis=1) > 1e-6 * np.linalg.norm(Y, axis=1)


def squared_norms(Y, A):
    whitened, outside = whiten(Y, A)
    return np.where(outside, np.inf, np.square(whitened).sum(axis=1))


def preprocess(X, t_clip):
    return X * (squared_norms(X, X.T @ X / len(X)) <= t_clip**2)[:, None]


def compute_s(Y, A, t_inner):
    large = np.abs(inner_products(Y, A)) > t_inner
    np.fill_diagonal(large, False)
    in_s = np.zeros(len(Y), dtype=bool)
    for i in range(len(Y)):
        partners = np.flatnonzero(large[i] & ~in_s)
        if not in_s[i] and len(partners):
            in_s[[i, partners[0]]] = True
    return np.flatnonzero(in_s)


def algorithm(X, eps, t_norm, t_inner, seed=0):
    """Returns the covariance, the final R as a mask, and each iteration's size of S."""
    n, rng, sizes = len(X), np.random.default_rng(seed), []
    R, first_half = np.ones(n, dtype=bool), np.arange(n) < n // 2
    while True:
        while True:
            halves = [R & first_half, R & ~first_half]
            norms = np.max([squared_norms(X, second_moment(X, half)) for half in halves], axis=0)
            over = np.flatnonzero(R & (norms > t_norm**2))
            if len(over) == 0:
                break
            R[over[0]] = False
        S = np.zeros(n, dtype=bool)
        for own, other in (halves, halves[::-1]):
            S[compute_s(X * own[:, None], second_moment(X, other), t_inner)] = True
        sizes.append(int(S.sum()))
        root = root_of_pseudoinverse(second_moment(X, R))[0]
        values, vectors = np.linalg.eigh(root @ second_moment(X, S) @ root)
        if values[-1] <= eps * t_inner / (4 * np.e * np.log(t_norm)):
            return second_moment(X, R), R, sizes
        w = (X @ root @ vectors[:, -1]) ** 2 * S
        R[w / w.max() >= rng.random()] = False
