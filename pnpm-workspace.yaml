packages:
  - packages/*
  - docs
# Tests use packages further up, as core's use html. .ci/check-imports.mjs refuses a circle in the sources.
ignoreWorkspaceCycles: true
