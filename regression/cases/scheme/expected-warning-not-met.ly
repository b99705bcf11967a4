\version "2.24.0"
\header {
  texidoc = "An expected warning is swallowed once. Those that never come are listed at the end."
}
% expect warning: 2 expected warning(s) not encountered
#(ly:expect-warning "first")
#(ly:expect-warning "second")
#(ly:expect-warning "third")
#(ly:warning "second thoughts")
{ c'1 }
