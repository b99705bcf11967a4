\version "2.24.0"
\header { texidoc = "Numbers become letters, with or without the I, and double after Z." }
\markup { \markletter #9 \markalphabet #9 \markletter #26 \markalphabet #28 }
