\version "2.24.0"
\header { texidoc = "Opening and closing braces take a size in points." }
\markup { \left-brace #40 \vcenter \column { I II } \right-brace #40 }
