CARGO ?= cargo
OUT ?= audit-report

.PHONY: audit errata test verify bench setup

audit: setup
	$(CARGO) run --release --locked -- audit specs --all --out $(OUT)

errata: setup
	page=$$($(CARGO) run --release --locked -- audit --errata) && printf '%s\n' "$$page" > proofs_notes/errata.md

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
