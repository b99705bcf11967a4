\version "2.24.0"
\header { texidoc = "The repeat sign has a stroke for each pass." }
\new PetrucciStaff { \repeat volta 2 { g'1 a' } \repeat volta 3 { b'1 a' } g'\breve }
