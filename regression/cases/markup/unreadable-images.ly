\version "2.26.0"
\header { texidoc = "A picture that is too large, or has no area, is left out with a warning." }
% expect warning: pixels are too many
\markup { large \image #X #5 "too-large.png" }
% expect warning: cannot find the bounding box
\markup { flat \image #X #5 "flat.eps" }
