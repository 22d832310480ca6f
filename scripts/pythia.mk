# Compiles the unpacked Pythia in ./source, which has no configure script; see get-pythia.sh.
# Each target is renamed into place, so a killed compiler leaves no truncated object.
sources := $(wildcard source/src/*.cc)
objects := $(sources:.cc=.o)
flags := -O2 -std=c++11 -fPIC -pthread -w -Isource/plugins/python/include \
	-DFJCORE_HAVE_LIMITED_THREAD_SAFETY -DGZIP -DXMLDIR='"share/Pythia8/xmldoc"'

libpythia8.so: $(objects)
	$(CXX) -shared -pthread -Wl,-soname,$@ -o $@.partial $^ -ldl -lz
	mv $@.partial $@

%.o: %.cc
	@printf '  %s of %s\r' "$$(ls source/src | grep -c '\.o$$')" $(words $(objects))
	$(CXX) $(flags) -c $< -o $@.partial
	mv $@.partial $@
