# The one entry point. `make help` lists the targets and the settings.

TICK     ?= 25
BUILD    ?= build
ENGINES  ?= all
SANITIZE ?= no
RTL      ?= rtl

# For `make unit`, RTL names the user's files and not the folder of the channels.
ifneq ($(filter unit,$(MAKECMDGOALS)),)
export UNIT_RTL := $(if $(filter file,$(origin RTL)),,$(RTL))
override RTL := rtl
endif

CHANNELS ?= $(notdir $(patsubst %/,%,$(filter %/,$(wildcard $(RTL)/ibm*/ $(RTL)/amdahl*/))))
JOBS     ?= $(shell getconf _NPROCESSORS_ONLN)

export PREFIX ?= /usr/local

CFLAGS   ?= -O2 -g
CXXFLAGS ?= -O2
WERROR   ?= -Werror

ifneq ($(words $(TICK)) $(words $(filter $(TICK),10 20 25 50)),1 1)
$(error TICK is 10, 20, 25 or 50)
endif

ifeq ($(origin VERILOG),command line)
$(error the setting is ENGINES=c or ENGINES=all, not VERILOG)
endif

ifneq ($(words $(ENGINES)) $(words $(filter $(ENGINES),all c)),1 1)
$(error ENGINES is all or c)
endif

OUT := $(BUILD)/tick$(TICK)$(if $(filter yes,$(SANITIZE)),-sanitize)
# What Verilator makes is not sanitized, so both builds of a tick have the same.
HDL := $(BUILD)/tick$(TICK)

# A make of the same settings, as parallel as the machine unless the caller has chosen.
IN_PARALLEL = --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS))

.PHONY: all help demo wave test test-full formal soak coverage mutate golden bench lint format clean
.PHONY: bitstream flash board-sim gate-test fpga-table program test-programs board-programs
.PHONY: lessons site page-test test-icarus install uninstall deb test-conda unit unit-kit fuzz
.DELETE_ON_ERROR:

all:
	@scripts/packages.sh check $(BUILD_PACKAGES)
	@$(MAKE) $(IN_PARALLEL) program
	@ln -sf $(notdir $(OUT))/chan360 $(BUILD)/chan360

help:
	@echo 'make            build $(BUILD)/chan360'
	@echo 'make demo       IPL a card deck in lock step, and write a waveform'
	@echo 'make wave       open that waveform in GTKWave'
	@echo 'make install    install under PREFIX=/usr/local, inside DESTDIR; make uninstall undoes it'
	@echo 'make deb        build a Debian package, in $(BUILD)'
	@echo 'make unit       build $(BUILD)/unit/chan360 with your control unit: RTL=FILES TOP=MODULE'
	@echo 'make test       unit and command tests, the scenarios in lock step, a few under Icarus'
	@echo 'make test-full  the rest: other ticks, stalls, Icarus, sanitizers, outside cases'
	@echo 'make test-icarus the long scenarios under Icarus'
	@echo 'make test-conda build and test with the Verilator, Icarus and Yosys of conda-forge'
	@echo 'make page-test  step through the page of explain --html in Chromium'
	@echo 'make formal     the proofs, each with its covers and a seeded fault'
	@echo 'make soak       random programs in lock step, against the rules and the oracle'
	@echo 'make coverage   what the scenarios do not reach, in the Verilog, the C and the architecture'
	@echo 'make mutate     the share of mutants of the Verilog that the tests kill'
	@echo 'make fuzz       fuzz each parser for FUZZ_TIME=60 seconds, or only PARSERS=NAMES'
	@echo 'make golden     renew the golden waveforms, and show what changed'
	@echo 'make site       build the lessons as pages, in $(BUILD)/site'
	@echo 'make lessons    draw the diagrams in docs/lessons again'
	@echo 'make bench      speed and memory of every engine, and of diff'
	@echo 'make board-sim  serve the board design on a pseudo-terminal; GEAR=FILE.chan is on its cable'
	@echo 'make bitstream  build $(BUILD)/BOARD/chan360.bin, for BOARD=hx8k or icebreaker'
	@echo 'make flash      and write it to the board'
	@echo 'make gate-test  run scenarios on the Verilog recovered from the placed HX8K design'
	@echo 'make fpga-table size and speed, on all four boards and of each channel alone'
	@echo 'make lint       clang-format, clang-tidy, shellcheck, Verilator, ESLint and tsc'
	@echo 'make format     rewrite the C and C++ as clang-format wants them'
	@echo 'make clean      remove what was built'
	@echo
	@echo 'On Debian and Ubuntu, all but make, install, uninstall and clean install the packages they lack.'
	@echo
	@echo 'TICK=25         nanoseconds in a tick: 10, 20, 25 or 50'
	@echo 'BUILD=build     the folder for everything that is built'
	@echo 'ENGINES=c       build the C engine alone, with neither Verilator nor Icarus'
	@echo 'CHANNELS=NAMES  the folders of rtl/ to build in, such as ibm2860; by default all'
	@echo 'SANITIZE=yes    build with the address and undefined-behaviour sanitizers'
	@echo 'WERROR=         let the compiler warn without stopping'
	@echo 'JOBS=N          compilers and tests at a time; the default is one for each core'
	@echo 'SEED=1 COUNT=N  where soak begins, and how many programs or mutants are tried'
	@echo 'MODEL=2860      the channel that soak tries; chan360 signals --models lists them'
	@echo 'SHARED=DIR      where test-full finds cases/, inputs/, waves/; by default ../shared'

# FST needs GTKWave, which the C engine's users may not have.
DEMO_WAVE   := $(BUILD)/ipl-demo
DEMO_FORMAT := $(if $(filter c,$(ENGINES)),vcd,fst)

demo:
	@scripts/packages.sh install $(BUILD_PACKAGES) $(if $(filter fst,$(DEMO_FORMAT)),wave)
	@$(MAKE) --no-print-directory all
	$(BUILD)/chan360 run examples/ipl-demo.chan --out $(BUILD) --wave $(DEMO_WAVE).$(DEMO_FORMAT)

wave: demo
	@scripts/packages.sh install wave
	gtkwave $(DEMO_WAVE).$(DEMO_FORMAT) $(DEMO_WAVE).gtkw

install: all
	@$(MAKE) --no-print-directory $(OUT)/chan360.pc $(UNIT_KIT)
	@scripts/install/install.sh $(OUT) $(ICARUS_FILES)

uninstall:
	@scripts/install/uninstall.sh

deb:
	@scripts/packages.sh install $(BUILD_PACKAGES) deb
	@$(MAKE) $(IN_PARALLEL) program $(OUT)/chan360.pc $(UNIT_KIT) PREFIX=/usr
	@scripts/install/deb.sh $(BUILD) $(OUT) $(ICARUS_FILES)

unit:
	@[ -n "$$UNIT_RTL" ] && [ -n "$$TOP" ] || { echo 'name RTL=FILES and TOP=MODULE' >&2; exit 2; }
	@scripts/packages.sh install c verilog
	@$(MAKE) $(IN_PARALLEL) unit-kit RTL=rtl ENGINES=all
	@scripts/unit/make.sh $(OUT)/unit-kit $(BUILD)/unit

test:
	@scripts/packages.sh install $(BUILD_PACKAGES) wave test
	@$(MAKE) --no-print-directory all
	@$(MAKE) $(IN_PARALLEL) test-programs board-programs
	@JOBS=$(JOBS) scripts/test.sh $(OUT)

test-full:
	@scripts/packages.sh install $(BUILD_PACKAGES) wave test outside
	@$(MAKE) $(IN_PARALLEL) test-programs TICK=10 SANITIZE=no
	@$(MAKE) $(IN_PARALLEL) program TICK=25 SANITIZE=no
	@$(MAKE) $(IN_PARALLEL) test-programs TICK=50 SANITIZE=no \
	    CHANNELS='$(filter-out amdahl470,$(CHANNELS))' # which needs a shorter tick
	@$(MAKE) $(IN_PARALLEL) test-programs TICK=25 SANITIZE=yes
	@JOBS=$(JOBS) scripts/test-full.sh $(BUILD)

test-icarus:
	@scripts/packages.sh install $(BUILD_PACKAGES) test
	@$(MAKE) $(IN_PARALLEL) program TICK=25 SANITIZE=no
	@JOBS=$(JOBS) scripts/test-icarus.sh $(BUILD)/tick25

test-conda:
	@scripts/packages.sh install c verilog test
	@JOBS=$(JOBS) scripts/test-conda.sh $(BUILD)/conda '$(or $(CONDA_TOOLS),$(BUILD)/conda/tools)'

page-test:
	@scripts/packages.sh install $(BUILD_PACKAGES) node browser site
	@scripts/page-tools.sh
	@$(MAKE) $(IN_PARALLEL) program
	@node testbench/page/run.js $(OUT)/chan360

formal:
	@scripts/packages.sh install test
	@basename -s _proof.v testbench/formal/*_proof.v | \
	    xargs -n 1 -P $(JOBS) scripts/formal/prove.sh $(BUILD)/formal $(TICK)

soak:
	@scripts/packages.sh install $(BUILD_PACKAGES) test
	@$(MAKE) $(IN_PARALLEL) program
	@JOBS=$(JOBS) scripts/soak.sh $(OUT)/chan360 $(BUILD)/soak $(or $(SEED),1) $(or $(COUNT),125000) \
	    $(or $(MODEL),2860)

coverage:
	@scripts/packages.sh install $(BUILD_PACKAGES) test
	@$(MAKE) $(IN_PARALLEL) program TICK=25 SANITIZE=no
	@$(MAKE) $(IN_PARALLEL) $(BUILD)/coverage/tick25/chan360 TICK=25 SANITIZE=no CHANNELS=ibm2860 \
	    BUILD=$(BUILD)/coverage CFLAGS='-Og --coverage' CXXFLAGS='-O1 -DVM_COVERAGE=1' \
	    LDFLAGS=--coverage VERILATOR_FLAGS='--coverage-line --coverage-toggle'
	@JOBS=$(JOBS) scripts/coverage.sh $(BUILD)

mutate:
	@scripts/packages.sh install $(BUILD_PACKAGES) test
	@$(MAKE) $(IN_PARALLEL) test-programs $(BUILD)/tick25/scout TICK=25 SANITIZE=no
	@JOBS=$(JOBS) scripts/mutate.sh $(BUILD) $(or $(COUNT),1000)

golden:
	@scripts/packages.sh install $(BUILD_PACKAGES)
	@$(MAKE) $(IN_PARALLEL) program TICK=25 SANITIZE=no
	@scripts/golden.sh $(BUILD)/tick25/chan360

bench:
	@scripts/packages.sh install $(BUILD_PACKAGES) wave test bench
	@$(MAKE) $(IN_PARALLEL) program TICK=25 SANITIZE=no
	@status=0; for part in engines diff; do \
	    scripts/bench/$$part.sh $(BUILD)/tick25/chan360 || status=1; done; exit $$status

lessons:
	@scripts/packages.sh install $(BUILD_PACKAGES)
	@$(MAKE) $(IN_PARALLEL) program TICK=25 SANITIZE=no
	@scripts/draw-lessons.sh $(BUILD)/tick25/chan360

site:
	@scripts/packages.sh install $(BUILD_PACKAGES) site
	@$(MAKE) $(IN_PARALLEL) program TICK=25 SANITIZE=no
	@scripts/site.sh $(BUILD)/tick25/chan360 $(BUILD)/site

GEAR ?= examples/board/gear.chan

board-sim:
	@scripts/packages.sh install $(BUILD_PACKAGES)
	@$(MAKE) --no-print-directory all
	@$(MAKE) $(IN_PARALLEL) $(OUT)/chan360-board-sim
	@$(OUT)/chan360-board-sim $(if $(GEAR),--gear '$(GEAR)')

ICE40_BOARDS := hx8k icebreaker
FPGA_FIGURES := $(patsubst %,$(BUILD)/%/figures,2860 2870 2040-mpx 2040-selector 470 \
                  $(ICE40_BOARDS) arty_a7 ulx3s)

bitstream:
	@$(if $(filter $(ICE40_BOARDS),$(BOARD)),:,echo 'name BOARD=hx8k or BOARD=icebreaker' >&2; exit 2)
	@scripts/packages.sh install fpga
	@$(MAKE) --no-print-directory $(BUILD)/$(BOARD)/chan360.bin

flash: bitstream
	iceprog $(BUILD)/$(BOARD)/chan360.bin

gate-test:
	@scripts/packages.sh install $(BUILD_PACKAGES) test fpga
	@$(MAKE) $(IN_PARALLEL) program $(BUILD)/tick25/chan360-gate-sim TICK=25 SANITIZE=no
	@testbench/board/gates.sh $(BUILD)/tick25/chan360

fpga-table:
	@scripts/packages.sh install fpga
	@$(MAKE) $(IN_PARALLEL) $(FPGA_FIGURES)
	@scripts/fpga/table.sh $(FPGA_FIGURES)

fuzz:
	@scripts/packages.sh install c fuzz
	@$(MAKE) $(IN_PARALLEL) $(addprefix $(BUILD)/tick25/lib,sim.a chan360.a) TICK=25 SANITIZE=no
	@JOBS=$(JOBS) scripts/fuzz.sh $(BUILD)/tick25 $(BUILD)/fuzz $(or $(FUZZ_TIME),60) $(PARSERS)

lint:
	@scripts/packages.sh install c verilog test lint node
	@scripts/page-tools.sh
	@JOBS=$(JOBS) scripts/lint.sh $(C_LANGUAGE) -Ic_model $(VPI_INCLUDE)

format:
	@scripts/packages.sh install lint
	find c_model sim testbench -name '*.[ch]' -o -name '*.[ch]pp' | xargs clang-format -i

clean:
	rm -rf $(BUILD)/tick[0-9]* $(BUILD)/verilated.o $(BUILD)/chan360 $(DEMO_WAVE).*
	rm -rf $(BUILD)/soak $(BUILD)/coverage $(BUILD)/mutate $(BUILD)/formal $(BUILD)/site
	rm -rf $(BUILD)/fuzz $(BUILD)/conda $(BUILD)/chan360_*.deb $(BUILD)/unit
	rm -rf $(FPGA_FIGURES:%/figures=%) testbench/page/node_modules
	@[ ! -d $(BUILD) ] || rmdir $(BUILD) 2>/dev/null || echo 'kept the other files in $(BUILD)'

# C

C_LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -DCHAN360_TICK_NS=$(TICK) -Isim -Ic_model/include
WARNINGS   := -Wall -Wextra -Wconversion $(WERROR)

ifeq ($(SANITIZE),yes)
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
endif

VPI_SOURCES   := sim/engines/icarus/vpi_module.c sim/engines/icarus/link.c sim/support/memory.c
MODEL_SOURCES := $(wildcard c_model/*/*.c)
CLI_SOURCES   := $(wildcard sim/cli/*.c)
BOARD_SOURCES := $(wildcard sim/board_sim/*.c)
SIM_SOURCES   := $(filter-out $(CLI_SOURCES) $(BOARD_SOURCES) %/without_verilog.c, \
                              $(wildcard sim/*/*.c sim/report/*/*.c))
UNIT_SOURCES  := $(wildcard testbench/unit/test_*.c)
UNIT_TESTS    := $(UNIT_SOURCES:testbench/unit/%.c=$(OUT)/%)

# The objects of some of Verilator's models, with what they share.
verilated = $(foreach model,$(1),$(addprefix $(HDL)/verilator/$(model)/,wrapper.o model.o)) \
            $(HDL)/verilator/shim.o $(BUILD)/verilated.o

ifeq ($(ENGINES),all)
BUILD_PACKAGES := c verilog
SIM_SOURCES    += $(filter-out %/vpi_module.c,$(wildcard sim/engines/*/*.c))
VERILATED      := $(call verilated,$(CHANNELS))
ICARUS_FILES   := $(OUT)/chan360.vpi $(CHANNELS:%=$(OUT)/%.vvp)
UNIT_KIT       := unit-kit
LINKER         := $(CXX) -pthread
else
BUILD_PACKAGES := c
SIM_SOURCES    += sim/engines/without_verilog.c
LINKER         := $(CC)
endif

objects = $(1:%.c=$(OUT)/%.o)

ARCHIVES  := $(OUT)/libsim.a $(OUT)/libchan360.a
LIBRARIES := $(ARCHIVES) $(VERILATED)
LINK_LIBS  = -ljansson -lz -lbz2 $(LDLIBS)
LINK       = $(LINKER) $(SANITIZERS) $(LDFLAGS) -o $@ $^ $(LINK_LIBS)

program: $(OUT)/chan360 $(ICARUS_FILES)
	@:

test-programs: program $(UNIT_TESTS) $(UNIT_KIT)
	@:

# `$(call remember,TEXT)` rewrites the target only when TEXT differs from what it holds, so that a
# changed setting or a removed source rebuilds what depends on it.
remember = @mkdir -p $(@D); echo '$(1)' | cmp -s - $@ || echo '$(1)' > $@

.PHONY: always

$(OUT)/c.settings: always
	$(call remember,$(CC) $(CPPFLAGS) $(CFLAGS) $(WARNINGS))

$(OUT)/sources.settings: always
	$(call remember,$(MODEL_SOURCES) $(SIM_SOURCES) $(CHANNELS))

# A guide of `explain` reads its channel's state.
$(OUT)/c_model/%.o $(OUT)/testbench/%.o $(OUT)/sim/report/%.o: PRIVATE_HEADERS := -Ic_model

$(OUT)/%.o: %.c $(OUT)/c.settings
	@echo 'compile $<'
	@mkdir -p $(@D)
	@$(CC) $(C_LANGUAGE) $(PRIVATE_HEADERS) $(WARNINGS) $(SANITIZERS) $(CPPFLAGS) $(CFLAGS) \
	    -MMD -MP -c -o $@ $<

PAGE_SOURCES := $(wildcard $(addprefix sim/report/page/*.,html css js svg))

$(OUT)/page.settings: always
	$(call remember,$(PAGE_SOURCES))

$(OUT)/page_sources.c: scripts/embed-page.sh $(PAGE_SOURCES) $(OUT)/page.settings
	@echo 'embed sim/report/page'
	@scripts/embed-page.sh sim/report/page > $@

$(OUT)/page_sources.o: $(OUT)/page_sources.c sim/report/page_sources.h $(OUT)/c.settings
	@$(CC) $(C_LANGUAGE) $(WARNINGS) $(SANITIZERS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(OUT)/libchan360.a: $(call objects,$(MODEL_SOURCES))
$(OUT)/libsim.a: $(call objects,$(SIM_SOURCES)) $(OUT)/page_sources.o
$(OUT)/libchan360.a $(OUT)/libsim.a: $(OUT)/sources.settings
	@rm -f $@
	@$(AR) qcs $@ $(filter %.o,$^)

$(OUT)/chan360.pc: always
	@mkdir -p $(@D)
	@scripts/pkg-config.sh "$$PREFIX" $(TICK) "$$(scripts/install/version.sh)" > $@

$(OUT)/chan360: $(call objects,$(CLI_SOURCES)) $(LIBRARIES)
	@echo 'link $@'
	@$(LINK)

unit-kit: $(call objects,$(CLI_SOURCES)) $(LIBRARIES) $(ICARUS_FILES)
	@scripts/unit/kit.sh $(OUT)/$@ $(TICK) '-pthread $(SANITIZERS) $(LDFLAGS) $(LINK_LIBS)' $^

$(UNIT_TESTS): $(OUT)/%: $(OUT)/testbench/unit/%.o $(LIBRARIES)
	@$(LINK) -lcmocka

board-programs: $(OUT)/chan360-board-sim $(OUT)/test_board_twins
	@:

$(OUT)/chan360-board-sim: $(call verilated,board)
$(OUT)/chan360-gate-sim: $(call verilated,gates)
$(OUT)/chan360-board-sim $(OUT)/chan360-gate-sim: \
    $(call objects,$(BOARD_SOURCES) sim/cli/arguments.c) $(ARCHIVES)
	@echo 'link $@'
	@$(LINK)

TWINS_SOURCE := testbench/board/test_board_twins.c

$(OUT)/test_board_twins: $(call objects,$(TWINS_SOURCE)) $(ARCHIVES) $(call verilated,test_unit)
	@$(LINK) -lcmocka

SCOUT_SOURCES := $(wildcard testbench/mutation/*.c)

$(OUT)/testbench/mutation/%.o: private CFLAGS += -O3 -march=native

$(OUT)/scout: $(call objects,$(SCOUT_SOURCES)) $(LIBRARIES)
	@$(LINK)

-include $(patsubst %.c,$(OUT)/%.d,$(MODEL_SOURCES) $(SIM_SOURCES) $(CLI_SOURCES) $(UNIT_SOURCES) \
                                   $(BOARD_SOURCES) $(TWINS_SOURCE) $(SCOUT_SOURCES))

# Verilog

# Of the channel in a folder.
rtl_sources  = $(wildcard $(RTL)/common/*.v $(RTL)/$(1)/*.v)
rtl_headers  = $(wildcard $(RTL)/common/*.vh $(RTL)/$(1)/*.vh)
rtl_includes = -I$(RTL)/common -I$(RTL)/$(1)
rtl_files    = $(call rtl_sources,$(1)) $(call rtl_headers,$(1)) $(HDL)/$(1).settings

$(CHANNELS:%=$(HDL)/%.settings): $(HDL)/%.settings: always
	$(call remember,$(call rtl_sources,$*))

# `make mutate` and `make coverage` set these flags. The first also gives Verilator a netlist in
# place of a channel's sources, as in NETLIST_ibm2860=FILE.
VERILATOR_FLAGS ?=
verilated_sources = $(or $(NETLIST_$(1)),$(call rtl_sources,$(1)))

VERILATOR_CONFIG  := scripts/lint.vlt sim/engines/verilator/public.vlt
VERILATOR_INCLUDE  = $(shell verilator --getenv VERILATOR_ROOT)/include
COMPILE_VERILATED  = $(CXX) -std=c++17 -isystem $(VERILATOR_INCLUDE) \
                     -isystem $(VERILATOR_INCLUDE)/vltstd $(CPPFLAGS) $(CXXFLAGS) -c -o $@

BOARD_TOPS     := $(addprefix rtl/board/,hx8k.v icebreaker.v arty_a7.v ulx3s.v)
TESTER_SOURCES := $(call rtl_sources,ibm2860) \
                  $(filter-out $(BOARD_TOPS),$(wildcard rtl/board/*.v))
TESTER_FILES   := $(TESTER_SOURCES) $(call rtl_headers,ibm2860) $(wildcard rtl/board/*.vh)

# Each model has a top module, the file that declares its ports, and what Verilator is given.
define channel_model
$(HDL)/verilator/$(1)/%: MODULE   := $(1)
$(HDL)/verilator/$(1)/%: PORTS    := $(RTL)/$(1)/$(1).v
$(HDL)/verilator/$(1)/%: INCLUDES := $(call rtl_includes,$(1))
$(HDL)/verilator/$(1)/%: DESIGN   := $(VERILATOR_FLAGS) $(VERILATOR_CONFIG) $(call verilated_sources,$(1))
$(HDL)/verilator/$(1)/model.cpp: $(call rtl_files,$(1)) $(NETLIST_$(1)) $(VERILATOR_CONFIG)
$(OUT)/$(1).vvp: $(call rtl_files,$(1))
endef

$(foreach channel,$(CHANNELS),$(eval $(call channel_model,$(channel))))

BOARD_MODELS := $(foreach model,test_unit board gates,$(HDL)/verilator/$(model)/%)

$(BOARD_MODELS): INCLUDES := $(call rtl_includes,ibm2860) -Irtl/board
$(HDL)/verilator/test_unit/%: MODULE := chan360_test_unit
$(HDL)/verilator/test_unit/%: PORTS  := rtl/board/test_unit.v
$(HDL)/verilator/test_unit/%: DESIGN  = $(VERILATOR_CONFIG) $(PORTS) rtl/board/test_device.v
$(HDL)/verilator/board/% $(HDL)/verilator/gates/%: MODULE := chan360_tester
$(HDL)/verilator/board/% $(HDL)/verilator/gates/%: PORTS  := rtl/board/tester.v
$(HDL)/verilator/board/%: DESIGN := scripts/lint.vlt sim/board_sim/public.vlt $(TESTER_SOURCES)
$(HDL)/verilator/gates/%: DESIGN := -Wno-lint -Wno-style -Wno-UNOPTFLAT --x-initial 0 \
                                    sim/board_sim/public.vlt $(BUILD)/hx8k/gates.v

$(HDL)/verilator/test_unit/model.cpp $(HDL)/verilator/board/model.cpp: $(TESTER_FILES)
$(HDL)/verilator/gates/model.cpp: $(BUILD)/hx8k/gates.v
$(HDL)/verilator/gates/model.o: CXXFLAGS += -O1

# Verilator's own makefile is not used, because it refuses a folder with a space in its path.
$(HDL)/verilator/%/model.cpp: scripts/bench-top.awk
	@echo 'verilate $*'
	@rm -rf $(@D)/parts
	@mkdir -p $(@D)
	@awk -v module=$(MODULE) -f scripts/bench-top.awk $(PORTS) > $(@D)/bench.v
	@verilator --cc -O3 --default-language 1364-2005 --x-assign unique --x-initial unique \
	    -Wno-fatal --top-module $(MODULE)_bench --prefix V$* -GTICK_NS=$(TICK) \
	    $(INCLUDES) --Mdir $(@D)/parts $(DESIGN) $(@D)/bench.v
	@cd $(@D) && printf '#include "%s"\n' parts/*.cpp > $(@F)

$(HDL)/verilator/%/model.o: $(HDL)/verilator/%/model.cpp
	@echo 'compile $<'
	@$(COMPILE_VERILATED) $<

$(HDL)/verilator/%/wrapper.o: sim/engines/verilator/wrapper.cpp sim/engines/verilator/wrapper.hpp \
                              $(HDL)/verilator/%/model.cpp
	@echo 'compile $< for $*'
	@$(COMPILE_VERILATED) -Isim -isystem $(@D)/parts -DSHIM_MODULE='"$(MODULE)"' \
	    -DSHIM_CLASS=V$* -DSHIM_HEADER='"V$*.h"' $(WARNINGS) $<

$(HDL)/verilator/shim.o: $(addprefix sim/engines/verilator/,shim.cpp shim.h wrapper.hpp)
	@echo 'compile $<'
	@mkdir -p $(@D)
	@$(COMPILE_VERILATED) -Isim $(WARNINGS) $<

# Verilator's library is the same for every tick.
$(BUILD)/verilated.o:
	@echo "compile Verilator's library"
	@mkdir -p $(@D)
	@printf '#include "%s"\n' verilated.cpp verilated_threads.cpp \
	    $(if $(filter --coverage%,$(VERILATOR_FLAGS)),verilated_cov.cpp) | $(COMPILE_VERILATED) -x c++ -

VPI_INCLUDE = $(patsubst -I%,-isystem %,$(filter -I%,$(shell iverilog-vpi --cflags)))

$(OUT)/chan360.vpi: $(VPI_SOURCES) sim/engines/icarus/link.h $(OUT)/c.settings
	@echo 'link $@'
	@$(CC) $(C_LANGUAGE) $(VPI_INCLUDE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -fPIC -o $@ \
	    $(VPI_SOURCES) $(shell iverilog-vpi --ldflags) $(shell iverilog-vpi --ldlibs)

$(CHANNELS:%=$(OUT)/%.vvp): $(OUT)/%.vvp:
	@echo 'compile $(RTL)/$* for Icarus'
	@iverilog -g2005 -s $* -P$*.TICK_NS=$(TICK) $(call rtl_includes,$*) -o $@ $(call rtl_sources,$*)

# FPGAs

FPGA_FILES := $(TESTER_FILES) $(BOARD_TOPS) $(wildcard constraints/*) scripts/fpga/build.sh \
              scripts/fpga/between_registers.v scripts/fpga/shallow.abc

$(BUILD)/2870/figures: $(wildcard $(RTL)/ibm2870/*)
$(BUILD)/2040-mpx/figures $(BUILD)/2040-selector/figures: $(wildcard $(RTL)/ibm2040/*)
$(BUILD)/470/figures: $(wildcard $(RTL)/amdahl470/*)

$(BUILD)/%/figures: $(FPGA_FILES)
	@scripts/fpga/build.sh $* $(@D)

$(BUILD)/%/chan360.bin: $(BUILD)/%/figures
	@icepack $(@D)/chan360.asc $@
	@echo 'wrote $@'

$(BUILD)/hx8k/gates.v: $(BUILD)/hx8k/chan360.bin scripts/fpga/recover.sh scripts/fpga/around_gates.v
	@scripts/fpga/recover.sh $< > $@

.PRECIOUS: $(BUILD)/%/figures
