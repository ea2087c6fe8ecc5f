<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-tenji-project">
    <comment>tenji-editor project</comment>
    <comment xml:lang="ja">tenji-editor の作業ファイル</comment>
    <glob pattern="*.tenji"/>
  </mime-type>
  <mime-type type="application/x-bes-braille">
    <comment>BES braille</comment>
    <comment xml:lang="ja">点字ファイル（BES）</comment>
    <magic><match type="string" offset="0" value="%BET"/></magic>
    <glob pattern="*.bes"/>
  </mime-type>
  <mime-type type="application/x-nabcc-braille">
    <comment>NABCC braille</comment>
    <comment xml:lang="ja">点字ファイル（NABCC）</comment>
    <glob pattern="*.bse"/>
    <glob pattern="*.brl"/>
    <glob pattern="*.brf"/>
  </mime-type>
</mime-info>
