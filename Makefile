CARGO ?= cargo
OUT ?= audit-report
# The scripts read this too, if it is set in the environment.
SHIELDWALL ?= $(CARGO) run --release --locked --

.PHONY: audit errata test verify bench setup

audit: setup
	$(SHIELDWALL) audit specs --all --out $(OUT)

errata: setup
	page=$$($(SHIELDWALL) audit --errata) && printf '%s\n' "$$page" > proofs_notes/errata.md

test: setup
	$(CARGO) test --locked

verify: setup
	scripts/formal
	scripts/verify

bench: setup
	scripts/bench

# rug builds GMP and MPFR from source, and their configure scripts need these.
setup:
	@scripts/need m4 diff
	@CARGO="$(CARGO)" scripts/gmp-cache
