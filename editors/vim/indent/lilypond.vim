if exists('b:did_indent')
  finish
endif
let b:did_indent = 1

setlocal indentexpr=BurinIndent() indentkeys=o,O,!^F,0},0=>>,0=#}
let b:undo_indent = 'setlocal indentexpr< indentkeys<'

function! s:syntax_at(line, column) abort
  return synIDattr(synID(a:line, a:column, 0), 'name')
endfunction

function! s:is_text() abort
  return s:syntax_at(line('.'), col('.')) =~# 'Comment\|String\|Character'
endfunction

" One level inside the line that opens the block. Scheme, strings and comments are left as they are.
function! BurinIndent() abort
  let l:around = v:lnum > 1 ? synstack(v:lnum, 1) : []
  let l:inner = empty(l:around) ? '' : synIDattr(l:around[-1], 'name')
  if l:inner =~# 'Scheme\|List\|String\|Comment' && getline(v:lnum) !~# '^\%([%"]\|[#$]\)'
    return -1
  endif
  call cursor(v:lnum, 1)
  let l:opener = searchpair('{\|<<', '', '}\|>>', 'bW', 's:is_text()')
  if l:opener <= 0
    return 0
  endif
  return indent(l:opener) + (getline(v:lnum) =~# '^\s*\%(#\=}\|>>\)' ? 0 : shiftwidth())
endfunction
