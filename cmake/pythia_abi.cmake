# GCC has two kinds of std::string, and code must have the kind of the Pythia that it calls. The old
# one is in PyPI's wheels and in builds for CentOS 7. The symbol is Pythia8::demangle(std::string).
function(follow_string_abi target library is_old_variable)
  file(STRINGS "${library}" old_symbol REGEX "^_ZN7Pythia88demangleESs$" LIMIT_COUNT 1)
  if(old_symbol)
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_COMPILE_DEFINITIONS _GLIBCXX_USE_CXX11_ABI=0)
    set(${is_old_variable} true PARENT_SCOPE)
  else()
    set(${is_old_variable} false PARENT_SCOPE)
  endif()
endfunction()
