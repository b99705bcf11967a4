\version "2.24.0"
\header { texidoc = "In a minor key the shapes start from la." }
{ \key e \minor \sacredHarpHeadsMinor e'4 fis' g' a' b' c'' d'' e'' }
