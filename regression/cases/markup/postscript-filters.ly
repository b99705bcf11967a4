\version "2.24.0"
\header {
  texidoc = "The same tile is read from hexadecimal, base 85, run lengths, LZW and Flate data, and
    from a string: all six look alike."
}
\markup \with-dimensions #'(0 . 54) #'(0 . 8) \postscript "
  /tile { gsave 8 8 scale 4 4 8 [ 4 0 0 -4 0 4 ] 5 -1 roll image grestore 9 0 translate } def
  (00000000 c8c8c8c8 00780078 00783c3c>) /ASCIIHexDecode filter tile
  currentfile /ASCII85Decode filter tile zaN2HD!-e
    Kg!-gUg~>
  <fd00 fdc8 05007800780078 ff3c 80> /RunLengthDecode filter tile
  <8000204006441590003c422103c1e404> /LZWDecode filter tile
  <789c636060603801040c152068630300289c0501> /FlateDecode filter tile
  <00000000 c8c8c8c8 00780078 00783c3c> tile"
