\version "2.24.0"
\header { texidoc = "Changed settings hold for each later use of their time signature." }
{ \overrideTimeSignatureSettings 4/4 1/8 3,3,2 #'() \time 4/4 g'8 g' g' g' g' g' g' g' }
