\version "2.24.0"
\header { texidoc = "An override in the voice reaches the control polygon, which is drawn thick." }
{ \override ControlPolygon.thickness = 6 e'1\vshape #'((0 . 0) (0 . -2) (0 . -2) (0 . 0)) ( f'1) }
