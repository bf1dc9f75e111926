from dataclasses import dataclass


@dataclass(frozen=True)
class Measure:
    """One number that a claim is judged by, or that helps to explain its verdict."""

    label: str
    value: float
    error: float | None = None  # half of a 95% confidence interval; None where the value is exact
    unit: str = ""

    def __str__(self) -> str:
        whole = abs(self.value) >= 1000 or float(self.value).is_integer()
        text = f"{self.value:.0f}" if whole else f"{self.value:.3g}"
        if self.error is not None:
            text += f" ± {float(f'{self.error:.2g}'):g}"
        gap = "" if self.unit in ("", "°", "%", "×") else " "
        return text.replace("e-", "e−").replace("-", "−") + gap + self.unit


Measures = dict[str, Measure]
