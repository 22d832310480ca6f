# For the C++ files. Every check walks all of Pythia's headers, and the full list of .clang-tidy
# takes a minute and a half a file.
Checks: >
  -*, clang-diagnostic-*, bugprone-branch-clone, bugprone-copy-constructor-init,
  bugprone-fold-init-type, bugprone-inaccurate-erase, bugprone-incorrect-roundings,
  bugprone-integer-division, bugprone-macro-parentheses, bugprone-parent-virtual-call,
  bugprone-too-small-loop-variable, bugprone-use-after-move, bugprone-virtual-near-miss,
  misc-redundant-expression, misc-unused-parameters, modernize-use-override,
  performance-for-range-copy, performance-unnecessary-copy-initialization,
  readability-misleading-indentation
WarningsAsErrors: '*'
HeaderFilterRegex: '/(src|include/swing|tests|bench)/'
