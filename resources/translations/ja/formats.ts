<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>formats</name>
    <message>
      <source>A page holds too much for BES</source>
      <translation>1ページの内容が多すぎて、BES形式では保存できません</translation>
    </message>
    <message>
      <source>BES (Win-BES, Sapie)</source>
      <translation>BES（Win-BES、サピエ）</translation>
    </message>
    <message>
      <source>BRF (Braille Ready Format)</source>
      <translation>BRF（海外の点字データ）</translation>
    </message>
    <message>
      <source>BRL (NABCC text)</source>
      <translation>BRL（NABCCテキスト）</translation>
    </message>
    <message>
      <source>BSE (BASE, T-Editor)</source>
      <translation>BSE（BASE、T・エディタ）</translation>
    </message>
    <message>
      <source>Cannot tell which braille format to write from the name {path}; use one of {choices}</source>
      <translation>ファイル名 {path} からは点字データの形式が分かりません。拡張子を {choices} のいずれかにしてください</translation>
    </message>
    <message>
      <source>Characters that the file only describes: {count}. They are shown as 〓; the first is {description}</source>
      <translation>説明だけで示された外字が {count} 字あり、〓にしました。最初の外字：{description}</translation>
    </message>
    <message>
      <source>Left out as running heads: {heads}</source>
      <translation>柱とみなして省きました：{heads}</translation>
    </message>
    <message>
      <source>Only the braille of {name} was read, not its proofreading notes</source>
      <translation>{name} の点字だけを読み込みました。校正の記録は読み込んでいません</translation>
    </message>
    <message>
      <source>PEF (Portable Embosser Format)</source>
      <translation>PEF（点字印刷用の共通形式）</translation>
    </message>
    <message>
      <source>Page {page}, line {line} has an 8-dot cell, which {format} cannot hold; save as PEF or Unicode braille</source>
      <translation>{page} ページ {line} 行目に8点点字があり、{format} 形式では保存できません。PEFかUnicode点字で保存してください</translation>
    </message>
    <message>
      <source>Pictures: {count}. Each has left a transcriber's note to fill in</source>
      <translation>図や写真が {count} 点あります。それぞれの点訳者注に説明を書き入れてください</translation>
    </message>
    <message>
      <source>The extra line spacing of {name} is not kept</source>
      <translation>{name} の行間の指定は引き継がれません</translation>
    </message>
    <message>
      <source>Unicode braille text</source>
      <translation>Unicode点字テキスト</translation>
    </message>
    <message>
      <source>Unknown braille format: {format}</source>
      <translation>点字データの形式が不明です：{format}</translation>
    </message>
    <message>
      <source>Word 97-2003 or Ichitaro</source>
      <translation>Word 97-2003 または一太郎</translation>
    </message>
    <message>
      <source>{format} holds pages of at most {width} cells by {height} lines</source>
      <translation>{format} 形式のページは最大で {width} マス {height} 行です</translation>
    </message>
    <message>
      <source>{name} defines XML entities, which are not read</source>
      <translation>{name} はXMLの実体（ENTITY）を定義しているため、読み込めません</translation>
    </message>
    <message>
      <source>{name} ends in the middle of a line; it may be cut short</source>
      <translation>{name} は行の途中で終わっています。ファイルが途切れているかもしれません</translation>
    </message>
    <message>
      <source>{name} has more than the limit of {limit} characters</source>
      <translation>{name} は上限の {limit} 文字を超えています</translation>
    </message>
    <message>
      <source>{name} has more than the limit of {limit} elements</source>
      <translation>{name} は要素の数が上限の {limit} 個を超えています</translation>
    </message>
    <message>
      <source>{name} has more than the limit of {limit} lines</source>
      <translation>{name} は上限の {limit} 行を超えています</translation>
    </message>
    <message>
      <source>{name} has more than the limit of {limit} pages</source>
      <translation>{name} は上限の {limit} ページを超えています</translation>
    </message>
    <message>
      <source>{name} has no text to translate</source>
      <translation>{name} には点訳する文章がありません</translation>
    </message>
    <message>
      <source>{name} holds only scanned pages or pictures, with no text; run OCR on it</source>
      <translation>{name} はスキャンした画像だけで、文字情報がありません。OCR（文字認識）にかけてください</translation>
    </message>
    <message>
      <source>{name} is a BESX file with no BES body; save it as BES in its own program</source>
      <translation>{name} はBESの本文を含まないBESXファイルです。作成したソフトでBES形式に保存し直してください</translation>
    </message>
    <message>
      <source>{name} is cut short; only its first {count} paragraphs were read</source>
      <translation>{name} は途中で切れています。最初の {count} 段落だけを読み込みました</translation>
    </message>
    <message>
      <source>{name} is damaged or cut short; only its first {count} pages were read</source>
      <translation>{name} は壊れているか、途中で切れています。最初の {count} ページだけを読み込みました</translation>
    </message>
    <message>
      <source>{name} is empty</source>
      <translation>{name} は空です</translation>
    </message>
    <message>
      <source>{name} is encrypted (DRM); ask the publisher for the text</source>
      <translation>{name} は著作権保護（DRM）で暗号化されています。出版社にテキストデータの提供を依頼してください</translation>
    </message>
    <message>
      <source>{name} is encrypted with a password; save a copy without the password</source>
      <translation>{name} はパスワードで暗号化されています。パスワードなしで保存し直してください</translation>
    </message>
    <message>
      <source>{name} is in a format that cannot be read ({format}); save it as .docx or text</source>
      <translation>{name} は読み込めない形式（{format}）です。.docx かテキストで保存し直してください</translation>
    </message>
    <message>
      <source>{name} is nested deeper than the limit of {limit} levels</source>
      <translation>{name} は入れ子の深さが上限の {limit} 段を超えています</translation>
    </message>
    <message>
      <source>{name} is not a braille file in a known format</source>
      <translation>{name} は対応している形式の点字データではありません</translation>
    </message>
    <message>
      <source>{name} lacks Aozora Bunko's footer; it may be cut short</source>
      <translation>{name} には青空文庫の末尾の記載（底本など）がありません。ファイルが途切れているかもしれません</translation>
    </message>
    <message>
      <source>{name} unpacks to more than the limit of {size} MB</source>
      <translation>{name} は展開すると上限の {size} MB を超えます</translation>
    </message>
    <message>
      <source>{name}, line {line}: {character} is not a braille cell</source>
      <translation>{name} の {line} 行目：{character} は点字ではありません</translation>
    </message>
    <message>
      <source>{path} is larger than the limit of {size} MB</source>
      <translation>{path} は上限の {size} MB を超えています</translation>
    </message>
  </context>
</TS>
