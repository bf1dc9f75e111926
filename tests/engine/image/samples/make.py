"""Save one small picture in the forms that the image tests open, with Pillow as the encoder."""

from pathlib import Path

import numpy as np
from PIL import Image

FOLDER = Path(__file__).parent

y, x = np.mgrid[:8, :12]
colour = Image.fromarray(np.dstack([20 * x, 30 * y, np.full(x.shape, 100)]).astype(np.uint8))
colour.save(FOLDER / "colour.png")
colour.quantize(96).save(FOLDER / "palette.png")
colour.convert("L").save(FOLDER / "grey.png")
Image.fromarray(np.asarray(colour.convert("L")).astype(np.uint16) * 257 + 1).save(FOLDER / "grey-16.png")
colour.save(FOLDER / "baseline.jpg", quality=100, subsampling=0, optimize=True)
colour.save(FOLDER / "progressive.jpg", quality=100, subsampling=0, progressive=True)
colour.putalpha(Image.fromarray(np.where(y == 0, 0, 255).astype(np.uint8)))
colour.save(FOLDER / "top-row-clear.png")
