import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Measure:
    """One number that a claim is judged by, or that helps to explain its verdict."""

    label: str
    value: float
    error: float | None = None  # half of a 95% confidence interval; None where there is none
    unit: str = ""

    def __str__(self) -> str:
        if self.error and math.isfinite(self.error):
            # One digit of the interval, or two if the first is 1 or 2; the value is rounded to match.
            decimals = max(0, -math.floor(math.log10(self.error / 3)))
            text = f"{self.value:z.{decimals}f} ± {self.error:.{decimals}f}"
        else:
            text = f"{self.value:z.0f}" if abs(self.value) >= 1000 else f"{self.value:z.3g}"
        gap = "" if self.unit in ("", "°", "%", "×") else " "
        return text.replace("-", "−") + gap + self.unit


Measures = dict[str, Measure]
