"""Runs each block of the manual that saves a picture which its page shows, and keeps that."""
import os
import shutil
import tempfile

from manual_pages import PAGES, blocks, pictures
from reader import follow, needs_checkout

KEY_MS = 600  # A pace that a GIF's viewer can follow.

for page in PAGES:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        wanted = [picture for picture in pictures(page)
                  if any(picture.name in block.code for block in blocks(page))]
        for block in blocks(page) if wanted else []:
            if block.language in ("c", "python", "sh") and not needs_checkout(block):
                follow(block, KEY_MS, devices=False)
        for picture in wanted:
            shutil.copy(picture.name, picture)
            print("Saved", picture)
