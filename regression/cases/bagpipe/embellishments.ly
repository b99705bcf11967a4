\version "2.24.0"
\header { texidoc = "Grace notes point up and melody notes down, with no key signature." }
\include "bagpipe.ly"
{ \hideKeySignature \grg a4 \dblc c \thrwd d \grip e \taor a \birl a \dblA A2 }
