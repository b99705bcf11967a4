\version "2.24.0"
\header {
  texidoc = "Dynamics go above by command or by direction; a new direction starts a new line."
}
{ \dynamicUp g'2\p\< a'\f \dynamicNeutral g'^\< a'_\> g' g'\! }
