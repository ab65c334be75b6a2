// The entities of the lighthouse mod. It is only here to be read, and is not a whole game.

entity self;

.string targetname, message;
.float spawnflags, skin, speed;
.float range; // How far the beam reaches.
.float interval;
.vector aim;

void() worldspawn =
{
};

void() misc_beacon =
{
	if (!self.speed)
		self.speed = 6;
	if (!self.range)
		self.range = 2048;
};

void() misc_foghorn =
{
	if (!self.interval) self.interval = 30;
	makevectors(self.aim);
};

void() misc_gull =
{
	if (!self.speed)
		self.speed = 120;
};
