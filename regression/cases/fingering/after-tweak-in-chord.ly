\version "2.24.0"
\header { texidoc = "Fingers and string numbers that follow a tweaked ornament within a chord are kept." }
{ <g'\tweak color #red \prall -1 \3 e''-4>1 }
