if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal commentstring=%\ %s comments=:% shiftwidth=2 expandtab suffixesadd=.ly,.ily
let b:undo_ftplugin = 'setlocal commentstring< comments< shiftwidth< expandtab< suffixesadd<'
compiler burin

if has('nvim-0.7') && get(g:, 'burin_start_server', 1)
  lua require('burin').attach()
endif
