\version "2.24.0"
\header { texidoc = "Lines are solid, dotted, zigzag and wavy." }
{ g'1-\tweak style #'line \startTextSpan g'\stopTextSpan g'-\tweak style #'dotted-line
  \startTextSpan g'\stopTextSpan
  g'-\tweak style #'zigzag \startTextSpan g'\stopTextSpan g'-\tweak style #'trill \startTextSpan
  g'\stopTextSpan }
