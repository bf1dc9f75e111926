"""The report, the site and the manifest, each made from the list in contents.json."""
