\version "2.24.0"
\header { texidoc = "A warning that was announced is not shown." }
#(ly:expect-warning "only ~a players" 3)
#(ly:warning "only ~a players" 3)
{ f'1 }
