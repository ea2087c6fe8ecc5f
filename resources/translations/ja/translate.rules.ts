<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>translate.rules</name>
    <message>
      <source>A blank follows 棒線, 点線, an arrow or an address</source>
      <translation>棒線・点線・矢印・アドレスの後は一マスあける</translation>
    </message>
    <message>
      <source>A blank may follow a date or amount before a short word</source>
      <translation>年月日や数量の後の短い語は区切ってよい</translation>
    </message>
    <message>
      <source>A blank stands before each independent word</source>
      <translation>自立語は前を区切る</translation>
    </message>
    <message>
      <source>A blank stands before 棒線, 点線, an arrow or an address</source>
      <translation>棒線・点線・矢印・アドレスの前は一マスあける</translation>
    </message>
    <message>
      <source>A counter or unit joins its number</source>
      <translation>助数詞や単位は数に続ける</translation>
    </message>
    <message>
      <source>A foreign name that the dictionary lacks is kept whole</source>
      <translation>辞書にない外国の名前はひと続きに書く</translation>
    </message>
    <message>
      <source>A formal noun stands alone</source>
      <translation>形式名詞は前を区切る</translation>
    </message>
    <message>
      <source>A fraction is written as it is spoken</source>
      <translation>分数は読むとおりに書く</translation>
    </message>
    <message>
      <source>A letter that gives a shape or a kind joins its word</source>
      <translation>形や種類を表すアルファベットは後ろの語に続ける</translation>
    </message>
    <message>
      <source>A new sentence after a closing sign takes two blanks</source>
      <translation>閉じ記号の後で文が改まるときは二マスあける</translation>
    </message>
    <message>
      <source>A noun that a clause modifies stands alone, however short</source>
      <translation>前から修飾される名詞は、短くても区切る</translation>
    </message>
    <message>
      <source>A noun used as an adverb makes no compound with the next</source>
      <translation>副詞のように使われた名詞は、次の語と区切る</translation>
    </message>
    <message>
      <source>A number starts a word, so dates and measures break at each unit</source>
      <translation>数の前は区切る。年月日や度量衡は単位ごとに区切る</translation>
    </message>
    <message>
      <source>A part of two morae or fewer joins its neighbour</source>
      <translation>2拍以下の意味のまとまりは続ける</translation>
    </message>
    <message>
      <source>A part voiced by 連濁 joins</source>
      <translation>連濁した語は続ける</translation>
    </message>
    <message>
      <source>A particle joins the word before it</source>
      <translation>助詞は前の語に続ける</translation>
    </message>
    <message>
      <source>A particle or auxiliary after letters takes a blank</source>
      <translation>アルファベットの後の助詞・助動詞は一マスあける</translation>
    </message>
    <message>
      <source>A particle or suffix joins a closing sign</source>
      <translation>閉じ記号の後の助詞や接尾語は続ける</translation>
    </message>
    <message>
      <source>A particle or suffix that the dictionary took for a word of its own joins</source>
      <translation>辞書が自立語と取り違えた助詞や接尾語は続ける</translation>
    </message>
    <message>
      <source>A prefix joins its word</source>
      <translation>接頭語は後ろの語に続ける</translation>
    </message>
    <message>
      <source>A prefix said with a pause stands alone</source>
      <translation>発音上の切れ目がある接頭語は区切る</translation>
    </message>
    <message>
      <source>A prefix that governs a whole divided compound stands alone</source>
      <translation>マスあけを含む複合語全体にかかる接頭語は区切る</translation>
    </message>
    <message>
      <source>A short word or a unit joins the number before it</source>
      <translation>数の後の短い語や単位は続ける</translation>
    </message>
    <message>
      <source>A short word said twice is one word</source>
      <translation>2拍以下の語の繰り返しは続ける</translation>
    </message>
    <message>
      <source>A short word that keeps its own meaning stands alone</source>
      <translation>短くても自立性の強い語は区切る</translation>
    </message>
    <message>
      <source>A stem and a noun make one word</source>
      <translation>動詞の連用形や形容詞の語幹に名詞が付いた語は続ける</translation>
    </message>
    <message>
      <source>A suffix joins its word</source>
      <translation>接尾語は前の語に続ける</translation>
    </message>
    <message>
      <source>A two-mora loanword stands alone beside a long word</source>
      <translation>長い語と並ぶ2拍の外来語は区切る</translation>
    </message>
    <message>
      <source>A word goes on after a drawn-out sound</source>
      <translation>のばした音の後も同じ語なら続ける</translation>
    </message>
    <message>
      <source>A 中点 inside a foreign name becomes a blank</source>
      <translation>外国人名の中の中点はマスあけにする</translation>
    </message>
    <message>
      <source>Above four digits, まん, おく and ちょー are kana and a blank follows</source>
      <translation>5桁以上の数は「まん」「おく」「ちょー」を仮名で書き、後を区切る</translation>
    </message>
    <message>
      <source>An auxiliary joins the word before it, as do ようだ, らしい, みたいだ and そうだ</source>
      <translation>助動詞は前の語に続ける。「ようだ」「らしい」「みたいだ」「そうだ」も同じ</translation>
    </message>
    <message>
      <source>Being one word in a dictionary does not keep its parts together</source>
      <translation>辞書の見出し語でも、意味のまとまりごとに区切る</translation>
    </message>
    <message>
      <source>Brackets join the word they explain</source>
      <translation>説明のカッコは前の語に続ける</translation>
    </message>
    <message>
      <source>Braille in the print joins what touches it</source>
      <translation>墨字の中の点字は、接している文字に続ける</translation>
    </message>
    <message>
      <source>Compound verbs and adjectives join, however long</source>
      <translation>複合動詞・複合形容詞は長くても続ける</translation>
    </message>
    <message>
      <source>Family and given names are divided</source>
      <translation>姓と名の間は区切る</translation>
    </message>
    <message>
      <source>How this symbol is written depends on what it does here</source>
      <translation>この記号の書き方は、ここでの働きによって変わります</translation>
    </message>
    <message>
      <source>Letters and digits join</source>
      <translation>アルファベットと数字は続ける</translation>
    </message>
    <message>
      <source>Literary にして and ずして join</source>
      <translation>文語の「にして」「ずして」は続ける</translation>
    </message>
    <message>
      <source>No blank follows an opening sign</source>
      <translation>開き記号の後はあけない</translation>
    </message>
    <message>
      <source>No blank stands before punctuation or a closing sign</source>
      <translation>句読符や閉じ記号の前はあけない</translation>
    </message>
    <message>
      <source>No dictionary has this word, so its reading is a guess</source>
      <translation>辞書にない語のため、読みは推測です</translation>
    </message>
    <message>
      <source>One blank follows 読点, 中点 and a label's sign</source>
      <translation>読点・中点・小見出し符の後は一マスあける</translation>
    </message>
    <message>
      <source>One kanji and する join, unless を could go between</source>
      <translation>1字の漢語と「する」は続ける。間に「を」が入るものは区切る</translation>
    </message>
    <message>
      <source>Parts of three or more morae, and words of two kanji, are divided</source>
      <translation>3拍以上の意味のまとまりと、漢字2字の漢語は区切る</translation>
    </message>
    <message>
      <source>Set by a correction or a dictionary entry</source>
      <translation>修正または辞書の登録による</translation>
    </message>
    <message>
      <source>The adjective ない stands alone</source>
      <translation>形容詞の「ない」は前を区切る</translation>
    </message>
    <message>
      <source>The corpus divides this reading here</source>
      <translation>コーパスの用例ではここで区切る</translation>
    </message>
    <message>
      <source>The print has a space here</source>
      <translation>墨字にも空白がある</translation>
    </message>
    <message>
      <source>The print has a wide gap here</source>
      <translation>墨字に広い空白がある</translation>
    </message>
    <message>
      <source>The reading of a name cannot be settled from the text</source>
      <translation>固有名詞の読みは本文だけでは決められません</translation>
    </message>
    <message>
      <source>The spacing here depends on the meaning</source>
      <translation>ここのマスあけは意味によって変わります</translation>
    </message>
    <message>
      <source>This can be read in more than one way</source>
      <translation>複数の読み方があります</translation>
    </message>
    <message>
      <source>This character has no braille: give it a reading or leave it out</source>
      <translation>点字にない文字です。読みを付けるか、省いてください</translation>
    </message>
    <message>
      <source>This number is written in digits or in kana, by its meaning</source>
      <translation>この数は、意味によって数字で書くか仮名で書くかが変わります</translation>
    </message>
    <message>
      <source>Two blanks follow the end of a sentence</source>
      <translation>文の終わりは二マスあける</translation>
    </message>
    <message>
      <source>Two blanks follow the number of a heading</source>
      <translation>見出しの番号の後は二マスあける</translation>
    </message>
    <message>
      <source>Two kanji that make a word of their own are divided from the rest</source>
      <translation>漢字2字で一つの語になる部分は前と区切る</translation>
    </message>
    <message>
      <source>Words that have fused into one are not divided</source>
      <translation>一語になりきった語は区切らない</translation>
    </message>
    <message>
      <source>{rule} ({example})</source>
      <translation>{rule}（{example}）</translation>
    </message>
    <message>
      <source>くらい, ほど, など and ようだ join, also when printed in kanji</source>
      <translation>「くらい」「ほど」「など」「ようだ」は、漢字で書かれていても続ける</translation>
    </message>
    <message>
      <source>さん, 様, 君, 殿 and 氏 after a name stand alone</source>
      <translation>人名の後の「さん」「様」「君」「殿」「氏」は区切る</translation>
    </message>
    <message>
      <source>する, できる, いたす and なさる stand alone after a noun or adverb</source>
      <translation>名詞や副詞の後の「する」「できる」「いたす」「なさる」は区切る</translation>
    </message>
    <message>
      <source>そのもの is one word where it means 'itself'</source>
      <translation>「それ自体」の意味の「そのもの」は続ける</translation>
    </message>
    <message>
      <source>ない after て or a particle is an adjective, and stands alone</source>
      <translation>「て」や助詞の後の「ない」は形容詞なので区切る</translation>
    </message>
    <message>
      <source>なさい joins a bare verb stem</source>
      <translation>動詞の連用形の後の「なさい」は続ける</translation>
    </message>
    <message>
      <source>ほど after の is a noun, and stands alone</source>
      <translation>「の」の後の「ほど」は名詞なので区切る</translation>
    </message>
    <message>
      <source>もの and こと join where they are particles</source>
      <translation>助詞の「もの」「こと」は続ける</translation>
    </message>
    <message>
      <source>ノ and ヶ inside a name do not divide it</source>
      <translation>名前の中の「ノ」「ヶ」では区切らない</translation>
    </message>
    <message>
      <source>一 meaning 'the best in' joins its noun</source>
      <translation>「いちばん」の意味の「一」は前の名詞に続ける</translation>
    </message>
    <message>
      <source>波線, a hyphen or a drawn-out sound joins what is before it</source>
      <translation>波線・ハイフン・のばした音は前に続ける</translation>
    </message>
    <message>
      <source>波線, a hyphen or a leading sign joins what follows it</source>
      <translation>波線・ハイフン・前置きの記号は後ろに続ける</translation>
    </message>
    <message>
      <source>第 and a few other prefixes join a number</source>
      <translation>「第」などの接頭語は数に続ける</translation>
    </message>
    <message>
      <source>等 read とー, and a few other suffixes with a meaning of their own, stand alone</source>
      <translation>「とー」と読む「等」など、自立性の強い接尾語は区切る</translation>
    </message>
    <message>
      <source>翁, 公, 王 and the like join a name as suffixes</source>
      <translation>人名の後の「翁」「公」「王」などは接尾語として続ける</translation>
    </message>
    <message>
      <source>補助動詞 stand alone</source>
      <translation>補助動詞は前を区切る</translation>
    </message>
    <message>
      <source>？ and ！ inside a sentence take one blank</source>
      <translation>文中の疑問符・感嘆符の後は一マスあける</translation>
    </message>
  </context>
</TS>
