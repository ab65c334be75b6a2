/** Small games for the tests, each as the files of a fixture. */

export const CONFIG = '//- fgdconfig.json\n{ "game": { "code": ["src"] } }\n';

export const SOURCE_GAME = `${CONFIG}//- src/base.cpp
BEGIN_DATADESC_NO_BASE( CBaseEntity )
	DEFINE_KEYFIELD( m_iName, FIELD_STRING, "targetname" ),
	DEFINE_INPUTFUNC( FIELD_VOID, "Kill", InputKill ),
END_DATADESC()
//- src/bell.h
#define DEFINE_RINGING_DATADESC() \\
	DEFINE_OUTPUT( m_OnRung, "OnRungOut" )
template <class Base> class CRinging : public Base {};
typedef CRinging<CBaseEntity> CBellBase;
class CBell : public CBellBase {};
class CRope : public CBaseEntity {};
class CTower : public CBaseEntity {};
//- src/bell.cpp
LINK_ENTITY_TO_CLASS( env_bell, CBell );
LINK_ENTITY_TO_CLASS( func_rope, CRope );
LINK_ENTITY_TO_CLASS( logic_tower, CTower );
// LINK_ENTITY_TO_CLASS( env_gong, CBell );
BEGIN_DATADESC( CBell )
	DEFINE_KEYFIELD( m_vecSwing, FIELD_VECTOR, "swing" ),
	/* DEFINE_KEYFIELD( m_iTone, FIELD_INTEGER, "tone" ), */
	DEFINE_INPUT( m_flVolume, FIELD_FLOAT, "Volume" ),
	DEFINE_INPUTFUNC( FIELD_INTEGER, "Toll", InputToll ),
	DEFINE_RINGING_DATADESC(),
END_DATADESC()
bool CBell::KeyValue( const char *pKey, const char *pValue )
{
	if ( FStrEq( pKey, "cracked" ) ) m_bCracked = atoi( pValue );
	else if ( !Q_strncmp( pKey, "peal_", 5 ) ) AddPeal( pValue );
	Q_snprintf( name, 16, "clapper%02d", index );
	FindByClassname( "info_ringer" );
}
bool CTower::KeyValue( const char *szKeyName, const char *szValue ) { UTIL_StripToken( szKeyName, name ); }
`;

export const GOLDSRC_GAME = `${CONFIG}//- src/mill.cpp
DEFINE_ENTITY_FIELD( velocity, FIELD_VECTOR ),
class CWheel : public CBaseEntity {};
class CMill : public CWheel
{
	bool KeyValue( KeyValueData *pkvd ) override { if ( FStrEq( pkvd->szKeyName, "Grain" ) ) m_iGrain = atoi( pkvd->szValue ); }
};
class CSluice : public CBaseEntity {};
class CMiller : public CBaseEntity {};
LINK_ENTITY_TO_CLASS( func_mill, CMill );
LINK_ENTITY_TO_CLASS( func_sluice, CSluice );
LINK_ENTITY_TO_CLASS( multi_miller, CMiller );
void CWheel :: KeyValue( KeyValueData *pkvd ) { if ( FStrEq( pkvd->szKeyName, "paddles" ) ) {} }
void CMiller :: KeyValue( KeyValueData *pkvd ) { Add( ALLOC_STRING( pkvd->szKeyName ) ); }
`;

export const QUAKEC_GAME = `${CONFIG}//- src/progs.src
../progs.dat
Defs.qc // in another letter case
// old.qc
//- src/defs.qc
nosave .float depth, spin;
.vector drift;
void() misc_promised;
void() misc_think = { self.velocity = self.drift * self.spin; };
void() misc_buoy = { if (!self.depth) self.depth = 1; self.think = misc_think; };
void misc_raft() {}
void() misc_dinghy = misc_raft;
//- src/old.qc
.float rust;
void() misc_wreck = {};
`;

export const QUAKE2_GAME = `${CONFIG}//- src/g_spawn.c
spawn_t spawns[] = { {"func_crane", SP_func_crane}, {NULL, NULL} };
field_t fields[] = { {"reach", FOFS(reach), F_VECTOR}, {"lift", STOFS(lift), F_INT, FFL_SPAWNTEMP} };
gitem_t itemlist[] = { { NULL }, { /* id */ IT_HOOK, "item_hook", Pickup_Hook } };
void SP_func_crane (edict_t *ent)
{
	if (!st.lift) st.lift = 8;
	Hoist (ent->reach, ent->load);
}
//- src/g_more.cpp
#define FIELD_AUTO(x) { #x, Load(x) }
static const field_t more[] = { FIELD_AUTO(load), FIELD_AUTO_NAMED("cable", s.cable), FIELD_COLOR("paint", s.skin) };
`;
