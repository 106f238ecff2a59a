packages:
  - packages/*
  - docs
